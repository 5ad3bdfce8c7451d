import { faultInLoad } from '../judge/mishap';
import type { Draft } from '../languages/front-end/draft';
import { takesNode } from '../languages/front-end/entries';
import { placeOf } from '../languages/front-end/outline';
import { type Job, LoadError, type Source } from '../languages/language';
import { LANGUAGES } from '../languages/languages';
import { blameProse, type Origin, readSources } from '../languages/source';
import { isMishap } from '../runner/protocol';
import { Runner } from '../runner/runner';
import { type Failure, failureOf } from './failure';
import { load, type Prepared } from './load';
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

function findSubjects(prepared: Prepared, runner: Runner): Opened {
  const { source, draft, program, outcome, output, notes } = prepared;
  const { terms } = LANGUAGES[source.language];
  if (isMishap(outcome)) {
    const { places = [] } = outcome;
    const failure = failureOf(faultInLoad(outcome, terms), { places, output });
    return { state: 'broken', failure, notes };
  }
  const refusal = refusalOf(draft);
  if (refusal) return { state: 'broken', failure: unreadable(refusal), notes };
  const subjects = draft.entries.map(({ path, node: { value, neighbors } }) => {
    const attempt = { source, draft, program, terms: { ...terms, value, neighbors } };
    return new Subject(runner, attempt, path);
  });
  return { state: 'ready', subjects, notes, output };
}

/** Why a file that loads has nothing that can be called as the online judge calls it. */
function refusalOf({
  reading: { entries, callables },
  entries: built,
}: Draft): LoadError | undefined {
  if (entries.length === 0) {
    const found = [...new Set(callables.map(({ path }) => path))].join(', ');
    const message = found
      ? `The file has no cloneGraph, and several functions that could be it: ${found}.`
      : 'The file has no function to call.';
    const other = found ? ', or choose one with --entry' : '';
    return new LoadError(
      message,
      undefined,
      `name your function cloneGraph, as the online judge does${other}.`,
    );
  }
  const unfit = entries.find(({ path }) => !built.some((each) => each.path === path));
  if (!unfit) return undefined;
  const { name, parameters, declaration } = unfit;
  if (takesNode(unfit)) {
    const result = declaration.returnsValue ? `returns ${declaration.type}` : 'is void';
    return new LoadError(
      `${name} ${result}, but it must return the copy.`,
      placeOf(declaration),
      'have it return the copy of the node that it is given.',
    );
  }
  return new LoadError(
    `${name} takes (${parameters.map(({ type }) => type).join(', ')}), but the online judge calls it with one node.`,
    placeOf(declaration),
    'add a cloneGraph that takes the node alone, and calls this one.',
  );
}

function unreadable({ message, place, hint }: LoadError): Failure {
  hint ??= place
    ? 'mend that line, or the one before it.'
    : 'mend the file, and run the check again.';
  return failureOf({ kind: 'load-error', message, hint }, { places: place ? [place] : [] });
}
