import { type Failure, failureOf } from './failure';
import { faultInLoad } from '../judge/mishap';
import { type Candidate, chooseEntries } from '../languages/entries';
import { prepareProgram } from '../languages/javascript/prepare';
import { LoadError, type Program } from '../languages/javascript/program';
import type { Runner } from '../runner/runner';
import { Subject } from './subject';

export type Opened = { notes: string[] } & (
  { state: 'ready'; subjects: Subject[]; output: string } | { state: 'broken'; failure: Failure }
);

/** Loads an attempt in a runner, and finds its entry points. */
export async function openAttempt(file: string, runner: Runner): Promise<Opened> {
  try {
    return await openProgram(prepareProgram(file), runner);
  } catch (error) {
    if (!(error instanceof LoadError)) throw error;
    return { state: 'broken', failure: unreadable(error), notes: [] };
  }
}

async function openProgram(program: Program, runner: Runner): Promise<Opened> {
  const { notes, functions } = program;
  const { outcome, output } = await runner.load(program);
  if (outcome.type !== 'loaded') {
    const places = outcome.type === 'threw' ? outcome.places : [];
    return { state: 'broken', failure: failureOf(faultInLoad(outcome), { places, output }), notes };
  }
  const entries = chooseEntries(outcome.candidates, functions);
  if (entries.length === 0) return { state: 'broken', failure: noEntry(outcome.candidates), notes };
  return {
    state: 'ready',
    subjects: entries.map((entry) => new Subject(runner, program, entry)),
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
