import { faultInLoad } from '../judge/mishap';
import { chooseEntries } from '../languages/entries';
import { type Job, LoadError, type Source } from '../languages/language';
import { LANGUAGES } from '../languages/languages';
import { blameProse, type Origin, readSources } from '../languages/source';
import type { Candidate } from '../runner/findings';
import { isMishap } from '../runner/protocol';
import { Runner } from '../runner/runner';
import { type Failure, failureOf } from './failure';
import { load, type Prepared } from './load';
import { wordNotes } from './notes';
import { Subject } from './subject';

export type Opened = { notes: string[] } & (
  { state: 'ready'; subjects: Subject[]; output: string } | { state: 'broken'; failure: Failure }
);

/** Loads an attempt in a runner, and finds its entry points. */
export async function openAttempt(
  origin: Origin,
  runner: Runner,
  { entry, ...wishes }: Pick<Job, 'inspectPort' | 'showProgress'> & Pick<Source, 'entry'> = {},
): Promise<Opened> {
  const job: Job = { purpose: 'judge', limits: runner.options.limits, ...wishes };
  try {
    const prepared = await loadFirstValid(readSources(origin, entry), job, runner);
    const opened = findSubjects(prepared, runner);
    const { note } = prepared.source;
    return note ? { ...opened, notes: [note, ...opened.notes] } : opened;
  } catch (error) {
    if (!(error instanceof LoadError)) throw error;
    return { state: 'broken', failure: unreadable(error), notes: [] };
  }
}

/** Prepares, for another job, an attempt that is known to load. */
export async function prepareAttempt(origin: Origin, job: Job): Promise<Prepared> {
  const runner = new Runner({ limits: job.limits, outputCap: 0 });
  return loadFirstValid(readSources(origin), job, runner).finally(() => runner.close());
}

async function loadFirstValid(
  [source, ...others]: Source[],
  job: Job,
  runner: Runner,
): Promise<Prepared> {
  try {
    return await load(source, job, runner);
  } catch (error) {
    if (!(error instanceof LoadError)) throw error;
    if (others.length === 0) throw blameProse(error, source);
    return loadFirstValid(others, job, runner);
  }
}

function findSubjects({ source, program, outcome, output }: Prepared, runner: Runner): Opened {
  const { terms } = LANGUAGES[source.language];
  if (isMishap(outcome)) {
    const { places = [] } = outcome;
    const failure = failureOf(faultInLoad(outcome, terms), { places, output });
    return { state: 'broken', failure, notes: wordNotes(program.notes ?? [], terms) };
  }
  const candidates = [program, outcome].flatMap((found) => found.candidates ?? []);
  const liberties = [program, outcome].flatMap((found) => found.notes ?? []);
  const entries = chooseEntries(candidates);
  const notes = wordNotes(liberties, terms, entries);
  if (entries.length === 0) return { state: 'broken', failure: noEntry(candidates), notes };
  const { value, neighbors } = liberties.find((note) => note.type === 'fields') ?? terms;
  const loaded = { source, program, terms: { ...terms, value, neighbors } };
  const subjects = entries.map((entry) => new Subject(runner, loaded, entry));
  return { state: 'ready', subjects, notes, output };
}

function unreadable({ message, place, hint }: LoadError): Failure {
  hint ??= place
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
    hint: 'name your function cloneGraph, as the online judge does.',
  });
}
