import { InputError } from '../../cases/input-error';
import { Unavailable } from '../languages/language';
import { withCells } from '../languages/notebook';
import { StartError } from '../runner/start-error';
import { mapOnRunners } from '../runner/pool';
import type { Runner } from '../runner/runner';
import type { AttemptFile } from './discover';
import type { NotJudged } from './discover/reasons';
import { examine, type Verdict } from './examine';
import { toldByCell } from './failure';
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
  /** Judge this function, whether or not it would have had a row. */
  entry?: string;
  /** Where runners wait between checks, for a caller that will be back. */
  runners?: Runner[];
  /** Told of a step that takes long, such as compiling. */
  showProgress?: (text: string) => void;
  /**
   * Told of a file that gives no row after all, with the error if the machine is at fault. Without
   * it, what keeps a file from being judged is thrown.
   */
  passOver?: (notJudged: NotJudged, trouble?: StartError) => void;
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
    (attempt, runner) =>
      checkAttempt(attempt, plan, runner, options).catch((error: unknown) =>
        passOverFor(error, attempt, options),
      ),
    options.runners,
  );
}

/** A file that the user's toolchain cannot judge costs no other file its verdict. */
function passOverFor(error: unknown, { file }: AttemptFile, { passOver }: CheckOptions): Row[] {
  if (passOver && error instanceof StartError) passOver({ file, reason: error.reason }, error);
  else if (passOver && error instanceof Unavailable) passOver({ file, reason: error.message });
  else throw asInputError(error, file);
  return [];
}

/** Words an `Unavailable` for a caller that has nothing else to judge. Other errors stay as they are. */
export function asInputError(error: unknown, file: string): unknown {
  return error instanceof Unavailable
    ? new InputError(`Not judged: ${file} (${error.message}).`)
    : error;
}

async function checkAttempt(
  attempt: AttemptFile,
  plan: Plan,
  runner: Runner,
  { entry: only, showProgress, passOver }: CheckOptions,
): Promise<Row[]> {
  const opening = openAttempt(attempt, runner, { entry: only, showProgress });
  const opened = await plan.makeCasesDuring(opening, attempt.language);
  const notes = opened.notes.map((note) => withCells(note, attempt.file));
  if (opened.state === 'broken') {
    const failure = toldByCell(opened.failure, attempt.file);
    return [{ ...attempt, entry: null, cases: 0, notes, verdict: 'fail', failure }];
  }
  const rows: Row[] = [];
  for (const subject of variantsCalled(only, opened.subjects)) {
    const { entry } = subject;
    const name =
      subject.attempt.draft.reading.rows.length > 1 ? `${attempt.name}:${entry}` : attempt.name;
    const row: Row = { ...attempt, name, entry, notes, ...(await examine(subject, plan)) };
    rows.push(hasFailed(row) ? { ...row, failure: toldByCell(row.failure, row.file) } : row);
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
