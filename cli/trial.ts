/** One attempt on the user's own graphs, for `kata run`. */
import type { Graph } from '../cases/graph';
import { asInputError } from '../harness/check/check';
import type { AttemptFile } from '../harness/check/discover';
import { toldByCell } from '../harness/check/failure';
import { type Opened, openAttempt } from '../harness/check/open';
import { type Run, runGraphs } from '../harness/check/run';
import { variantsCalled } from '../harness/check/variants';
import { withCells } from '../harness/languages/notebook';
import { outputLines } from '../harness/report/failure-text';
import { runText } from '../harness/report/run-text';
import { Runner } from '../harness/runner/runner';
import { bullets, joinBlocks } from '../harness/text/layout';
import { type LimitOptions, limitsFrom } from './options';
import { withProgress } from './terminal';

export interface TrialOptions extends LimitOptions {
  entry?: string;
  trace?: boolean;
  html?: string;
  inspect?: boolean;
  inspectPort: number;
}

export interface Trial {
  opened: Opened;
  notes: string[];
  runs: (Run & { name: string })[];
}

const OUTPUT_CAP = 50_000;
const NO_TIME_LIMIT = { time: Number.MAX_SAFE_INTEGER, totalTime: Number.MAX_SAFE_INTEGER };

export async function tryAttempt(
  attempt: AttemptFile,
  graphs: Graph[],
  options: TrialOptions,
): Promise<Trial> {
  const limits = { ...limitsFrom(options), ...(options.inspect && NO_TIME_LIMIT) };
  const inspectPort = options.inspect ? options.inspectPort : undefined;
  const runner = new Runner({ limits, outputCap: OUTPUT_CAP });
  try {
    const opened = await withProgress((showProgress) =>
      openAttempt(attempt, runner, { entry: options.entry, inspectPort, showProgress }),
    );
    const runs = await runAll(attempt.name, opened, graphs, options);
    return {
      opened,
      notes: opened.notes.map((note) => withCells(note, attempt.file)),
      runs: runs.map((run) => ({
        ...run,
        failure: run.failure && toldByCell(run.failure, attempt.file),
      })),
    };
  } catch (error) {
    throw asInputError(error, attempt.file);
  } finally {
    runner.close();
  }
}

async function runAll(
  name: string,
  opened: Opened,
  graphs: Graph[],
  options: TrialOptions,
): Promise<Trial['runs']> {
  if (opened.state === 'broken') {
    const { failure } = opened;
    return graphs.map((input) => ({
      name,
      entry: null,
      input,
      copy: null,
      output: failure.output,
      failure,
    }));
  }
  const trace = options.trace || options.html !== undefined;
  const all: Trial['runs'][] = [];
  for (const subject of variantsCalled(options.entry, opened.subjects)) {
    const runs = await runGraphs(subject, graphs, { trace });
    const variant =
      subject.attempt.draft.reading.rows.length > 1 ? `${name}:${subject.entry}` : name;
    all.push(runs.map((run) => ({ ...run, name: variant })));
  }
  return all.flat();
}

export function trialText({ opened, notes, runs }: Trial, options: TrialOptions): string {
  const loaded = opened.state === 'ready';
  return joinBlocks([
    bullets(notes.map((note) => `Note: ${note}`)),
    loaded && opened.output ? ['While the file was loading:', ...outputLines(opened.output)] : [],
    ...(loaded ? runs : runs.slice(0, 1)).map((run) => [runText(run.name, run, options)]),
  ]);
}
