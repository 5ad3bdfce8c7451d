import { setImmediate as nextTurn } from 'node:timers/promises';
import { LANGUAGES } from '../languages/languages';
import { mapOnRunners } from '../runner/pool';
import type { Runner } from '../runner/runner';
import type { AttemptFile } from './discover';
import { clonesAGraph } from './discover/proof';
import { type NotJudged, REASONS } from './discover/reasons';
import type { Failure } from './failure';
import { investigate } from './investigate';
import { openAttempt } from './open';
import type { Plan } from './plan';
import type { Subject } from './subject';
import { canTry, TRAIT_NAMES, type TraitName } from './traits';
import { noVariant, variantsCalled } from './variants';

export type Verdict =
  | {
      verdict: 'pass';
      /** For each trait that the attempt lacks, what went wrong. */
      lacks: Partial<Record<TraitName, string>>;
      /** The traits that its language cannot try. */
      untried: TraitName[];
    }
  | { verdict: 'fail'; failure: Failure };

/** The result for one entry point of one file. */
export type Row = AttemptFile & {
  entry: string | null;
  /** How many cases were run, the failing one included. */
  cases: number;
  notes: string[];
} & Verdict;

export type PassedRow = Row & { verdict: 'pass' };
export type FailedRow = Row & { verdict: 'fail' };

/** All that a check found out. */
export interface Results {
  seed: string;
  rows: Row[];
  notJudged: NotJudged[];
}

export interface CheckOptions {
  /** Judge only this one of a file's variants. */
  entry?: string;
  /** Where runners wait between checks, for a caller that will be back. */
  runners?: Runner[];
  /** Told of a step that takes long, such as compiling. */
  showProgress?: (text: string) => void;
  /** Told of a file that gives no row after all. */
  passOver?: (notJudged: NotJudged) => void;
}

const OUTPUT_CAP = 1000;

/** Judges files side by side, as many as there are cores. Each gives a row for each entry point. */
export function checkAttempts(
  attempts: AttemptFile[],
  plan: Plan,
  options: CheckOptions = {},
): Promise<Row[]>[] {
  return mapOnRunners(
    attempts,
    { limits: plan.limits, outputCap: OUTPUT_CAP },
    (attempt, runner) => checkAttempt(attempt, plan, runner, options),
    options.runners,
  );
}

async function checkAttempt(
  attempt: AttemptFile,
  plan: Plan,
  runner: Runner,
  { entry: only, showProgress, passOver }: CheckOptions,
): Promise<Row[]> {
  // The cases are made while a host or a compiler is starting.
  const [opened] = await Promise.all([
    openAttempt(attempt, runner, { showProgress }),
    nextTurn().then(() => plan.inputs()),
  ]);
  const { notes } = opened;
  if (attempt.doubtful && !(await clonesAGraph(opened))) {
    passOver?.({ file: attempt.file, reason: REASONS.noSign });
    return [];
  }
  if (opened.state === 'broken') {
    return [{ ...attempt, entry: null, cases: 0, notes, verdict: 'fail', failure: opened.failure }];
  }
  const rows: Row[] = [];
  for (const subject of variantsCalled(only, opened.subjects)) {
    const { entry } = subject;
    const name = opened.subjects.length > 1 ? `${attempt.name}:${entry}` : attempt.name;
    rows.push({ ...attempt, name, entry, notes, ...(await examine(subject, plan)) });
  }
  if (rows.length === 0)
    passOver?.({ file: attempt.file, reason: noVariant(only, opened.subjects) });
  return rows;
}

async function examine(subject: Subject, plan: Plan): Promise<Verdict & { cases: number }> {
  const { cases } = plan.inputs();
  const failed = await subject.firstFailure(cases);
  if (failed) {
    const graphs = cases.slice(0, failed.index + 1).map(({ graph }) => graph);
    return {
      verdict: 'fail',
      cases: graphs.length,
      failure: await investigate(subject, graphs, failed),
    };
  }
  const language = LANGUAGES[subject.attempt.source.language];
  const traits = plan.traitCases(language.largestValue);
  const untried = TRAIT_NAMES.filter((name) => !canTry(language, name));
  const lacks: PassedRow['lacks'] = {};
  for (const name of TRAIT_NAMES.filter((each) => !untried.includes(each))) {
    const miss = await subject.firstFailure(traits[name]);
    if (miss) lacks[name] = miss.fault.message;
  }
  return { verdict: 'pass', cases: cases.length, lacks, untried };
}

export function hasPassed(row: Row): row is PassedRow {
  return row.verdict === 'pass';
}

export function hasFailed(row: Row): row is FailedRow {
  return row.verdict === 'fail';
}

/** The traits that a row was tried for and lacks. A failed row is tried for none. */
export function lacking(row: Row): TraitName[] {
  return hasPassed(row) ? TRAIT_NAMES.filter((trait) => row.lacks[trait]) : [];
}
