import type { Failure } from './failure';
import { investigate } from './investigate';
import type { AttemptFile, Discovery } from './discover';
import { openAttempt } from './open';
import type { Inputs, Plan } from './plan';
import { mapOnRunners } from '../runner/pool';
import type { Runner } from '../runner/runner';
import type { Subject } from './subject';
import { TRAIT_NAMES, type TraitName } from './traits';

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
  notJudged: Discovery['notJudged'];
}

const OUTPUT_CAP = 1000;

/** Judges files side by side, as many as there are cores. Each gives a row for each entry point. */
export function checkAttempts(attempts: AttemptFile[], plan: Plan): Promise<Row[]>[] {
  const options = { limits: plan.limits, outputCap: OUTPUT_CAP };
  return mapOnRunners(attempts, options, (attempt, runner) => checkAttempt(attempt, plan, runner));
}

async function checkAttempt(attempt: AttemptFile, plan: Plan, runner: Runner): Promise<Row[]> {
  const [opened, inputs] = await Promise.all([openAttempt(attempt.file, runner), plan.inputs()]);
  const { notes } = opened;
  if (opened.state === 'broken') {
    return [{ ...attempt, entry: null, cases: 0, notes, verdict: 'fail', failure: opened.failure }];
  }
  const rows: Row[] = [];
  for (const subject of opened.subjects) {
    const { entry } = subject;
    const name = opened.subjects.length > 1 ? `${attempt.name}:${entry}` : attempt.name;
    rows.push({ ...attempt, name, entry, notes, ...(await examine(subject, inputs)) });
  }
  return rows;
}

async function examine(
  subject: Subject,
  { cases, traits }: Inputs,
): Promise<Verdict & { cases: number }> {
  const failed = await subject.firstFailure(cases);
  if (failed) {
    const graphs = cases.slice(0, failed.index + 1).map(({ graph }) => graph);
    return {
      verdict: 'fail',
      cases: graphs.length,
      failure: await investigate(subject, graphs, failed),
    };
  }
  const lacks: PassedRow['lacks'] = {};
  for (const name of TRAIT_NAMES) {
    const miss = await subject.firstFailure(traits[name]);
    if (miss) lacks[name] = miss.fault.message;
  }
  return { verdict: 'pass', cases: cases.length, lacks, untried: [] };
}

export function hasPassed(row: Row): row is PassedRow {
  return row.verdict === 'pass';
}

export function hasFailed(row: Row): row is FailedRow {
  return row.verdict === 'fail';
}
