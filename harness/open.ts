import { type Failure, failureOf } from './failure';
import { faultInLoad } from './judge/mishap';
import { type Candidate, chooseEntries } from './loader/entries';
import { prepareProgram } from './loader/prepare';
import { LoadError, type Program } from './loader/program';
import { Runner, type RunnerOptions } from './runner/runner';
import { Subject } from './subject';

export type Opened = { notes: string[] } & (
  { state: 'ready'; subjects: Subject[]; output: string } | { state: 'broken'; failure: Failure }
);

/** Loads an attempt in a runner, hands over its entry points, and ends the runner afterwards. */
export async function withAttempt<T>(
  file: string,
  options: RunnerOptions,
  use: (opened: Opened) => Promise<T>,
): Promise<T> {
  let program: Program;
  try {
    program = prepareProgram(file);
  } catch (error) {
    if (!(error instanceof LoadError)) throw error;
    return use({ state: 'broken', failure: unreadable(error), notes: [] });
  }
  const runner = new Runner(program, options);
  try {
    return await use(await open(runner));
  } finally {
    runner.close();
  }
}

async function open(runner: Runner): Promise<Opened> {
  const { notes, functions } = runner.program;
  const { outcome, output } = await runner.load();
  if (outcome.type !== 'loaded') {
    const places = outcome.type === 'threw' ? outcome.places : [];
    return { state: 'broken', failure: failureOf(faultInLoad(outcome), { places, output }), notes };
  }
  const entries = chooseEntries(outcome.candidates, functions);
  if (entries.length === 0) return { state: 'broken', failure: noEntry(outcome.candidates), notes };
  return {
    state: 'ready',
    subjects: entries.map((entry) => new Subject(runner, entry)),
    notes,
    output,
  };
}

function unreadable({ message, place }: LoadError): Failure {
  const hint = place
    ? 'mend that line, or the one before it.'
    : 'mend the file, and run the check again.';
  return failureOf({ kind: 'load-error', message, hint }, { places: place ? [place] : [] });
}

function noEntry(candidates: Candidate[]): Failure {
  const found = candidates.map(({ name }) => name).join(', ');
  return failureOf({
    kind: 'load-error',
    message: found
      ? `The file has no cloneGraph, and several functions that could be it: ${found}.`
      : 'The file has no function to call.',
    hint: 'name your function cloneGraph, or make it the only one that the file exports.',
  });
}
