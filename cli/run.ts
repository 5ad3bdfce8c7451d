import { type Command, InvalidArgumentError } from 'commander';
import type { Graph } from '../cases/graph';
import { InputError } from '../cases/input-error';
import { readCaseFiles } from '../cases/reader/case-files';
import { parseGraphs } from '../cases/reader/parse-graphs';
import { runJson } from '../harness/report/json';
import { attemptAt } from '../harness/check/discover';
import { type Opened, openAttempt } from '../harness/check/open';
import { type Run, runGraphs } from '../harness/check/run';
import { LANGUAGES } from '../harness/languages/languages';
import { Runner, type RunnerOptions } from '../harness/runner/runner';
import { outputLines } from '../harness/report/failure-text';
import { bullets, joinBlocks } from '../harness/text/layout';
import { printableJson } from '../harness/text/printable';
import { runText } from '../harness/report/run-text';
import * as shared from './options';
import { EXIT, print } from './terminal';

interface Options extends shared.LimitOptions, shared.CaseOptions {
  json?: boolean;
  entry?: string;
  inspect?: boolean;
  inspectPort: number;
}

const SQUARE = '[[2,4],[1,3],[2,4],[1,3]]';
const OUTPUT_CAP = 50_000;
const NO_TIME_LIMIT = { time: Number.MAX_SAFE_INTEGER, totalTime: Number.MAX_SAFE_INTEGER };

export function addRun(program: Command): void {
  const command = program
    .command('run')
    .description('run one attempt on your own graphs, and show what it returns')
    .argument('<file>', 'the attempt')
    .argument('[graphs...]', `graphs, tried in turn (default: ${SQUARE})`)
    .addOption(shared.jsonOption())
    .option('--entry <name>', 'run only this one of several variants in the file')
    .option('--inspect', 'wait for a debugger, with no time limit')
    .option('--inspect-port <port>', 'where the debugger attaches', port, 9229);
  shared.addLimitOptions(shared.addCaseOptions(command)).action(run);
}

function port(text: string): number {
  const number = /^\d+$/.test(text) ? Number(text) : NaN;
  if (number === 0 || (number >= 1024 && number <= 65535)) return number;
  throw new InvalidArgumentError('Give a port from 1024 to 65535, or 0 for any free one.');
}

async function run(file: string, texts: string[], options: Options): Promise<void> {
  const attempt = attemptAt(file);
  const graphs = gatherGraphs(texts, options);
  const { name, can } = LANGUAGES[attempt.language];
  if (options.inspect && !can.inspect) {
    throw new InputError(`No debugger can be attached to ${name}. Drop --inspect.`);
  }
  const inspectPort = options.inspect ? options.inspectPort : undefined;
  if (options.inspect) console.error('Attach a debugger: chrome://inspect, or your editor.');
  const runner = new Runner(runnerOptions(options));
  try {
    const opened = await openAttempt(attempt, runner, { inspectPort });
    const runs = await runAll(opened, graphs, options.entry);
    print(
      options.json
        ? printableJson(runJson(runs, opened.notes))
        : describe(attempt.name, opened, runs),
    );
    process.exitCode = runs.some(({ failure }) => failure) ? EXIT.failed : EXIT.passed;
  } finally {
    runner.close();
  }
}

function gatherGraphs(texts: string[], { cases = [], anyGraph }: Options): Graph[] {
  const typed = texts.length + cases.length > 0 ? texts : [SQUARE];
  const source = (index: number): string =>
    typed.length > 1 ? `argument ${index + 1}` : 'argument';
  const graphs = typed.flatMap((text, index) =>
    parseGraphs(text, { source: source(index), anyGraph }),
  );
  return [...graphs, ...readCaseFiles(cases, anyGraph)];
}

function runnerOptions(options: Options): RunnerOptions {
  const limits = shared.limitsFrom(options);
  return { limits: { ...limits, ...(options.inspect && NO_TIME_LIMIT) }, outputCap: OUTPUT_CAP };
}

async function runAll(opened: Opened, graphs: Graph[], only: string | undefined): Promise<Run[]> {
  if (opened.state === 'broken') {
    const { failure } = opened;
    return graphs.map((input) => ({
      entry: null,
      input,
      copy: null,
      output: failure.output,
      failure,
    }));
  }
  const subjects = opened.subjects.filter(({ entry }) => only === undefined || entry === only);
  if (subjects.length === 0) {
    const entries = opened.subjects.map(({ entry }) => entry).join(', ');
    throw new InputError(`The file has no entry point "${only}". Choose among ${entries}.`);
  }
  const runs: Run[][] = [];
  for (const subject of subjects) runs.push(await runGraphs(subject, graphs));
  return runs.flat();
}

function describe(name: string, opened: Opened, runs: Run[]): string {
  const notes = bullets(opened.notes.map((note) => `Note: ${note}`));
  if (opened.state === 'broken') return joinBlocks([notes, [runText(name, runs[0])]]);
  const several = opened.subjects.length > 1;
  const texts = runs.map((each) => [runText(several ? `${name}:${each.entry}` : name, each)]);
  const onLoad = opened.output
    ? ['While the file was loading:', ...outputLines(opened.output)]
    : [];
  return joinBlocks([notes, onLoad, ...texts]);
}
