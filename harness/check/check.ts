import { setImmediate as nextTurn } from 'node:timers/promises';
import { mapOnRunners } from '../runner/pool';
import type { Runner } from '../runner/runner';
import type { AttemptFile } from './discover';
import { clonesAGraph } from './discover/proof';
import { type NotJudged, REASONS } from './discover/reasons';
import { examine, type Verdict } from './examine';
import { openAttempt } from './open';
import type { Plan } from './plan';
import { TRAIT_NAMES, type TraitName } from './traits';
import { noVariant, variantsCalled } from './variants';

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
  // The first cases are made while a host or a compiler is starting.
  const [opened] = await Promise.all([
    openAttempt(attempt, runner, { showProgress }),
    nextTurn().then(() => plan.groups()),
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
