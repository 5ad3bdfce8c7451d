import os from 'node:os';
import pLimit from 'p-limit';
import type { Failure } from './failure';
import { investigate } from './investigate';
import type { AttemptFile, Discovery } from './loader/discover';
import { withAttempt } from './open';
import type { Plan } from './plan';
import type { Subject } from './subject';
import { TRAIT_NAMES, type TraitName } from './traits';

export type Verdict =
  /** For each trait that the attempt lacks, what went wrong. */
  | { verdict: 'pass'; lacks: Partial<Record<TraitName, string>> }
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

const onFreeCore = pLimit(os.availableParallelism());

/** Judges each entry point of a file. Calls may overlap: as many run at once as there are cores. */
export function checkAttempt(attempt: AttemptFile, plan: Plan): Promise<Row[]> {
  const options = { limits: plan.limits, outputCap: OUTPUT_CAP };
  return onFreeCore(() =>
    withAttempt(attempt.file, options, async (opened): Promise<Row[]> => {
      const { notes } = opened;
      if (opened.state === 'broken') {
        return [
          { ...attempt, entry: null, cases: 0, notes, verdict: 'fail', failure: opened.failure },
        ];
      }
      const rows: Row[] = [];
      for (const subject of opened.subjects) {
        const { entry } = subject;
        const name = opened.subjects.length > 1 ? `${attempt.name}:${entry}` : attempt.name;
        rows.push({ ...attempt, name, entry, notes, ...(await examine(subject, plan)) });
      }
      return rows;
    }),
  );
}

async function examine(subject: Subject, plan: Plan): Promise<Verdict & { cases: number }> {
  const graphs = plan.groups.flatMap((group) => group.graphs);
  const failed = await subject.firstFailure(graphs.map((graph) => ({ graph })));
  if (failed) {
    return {
      verdict: 'fail',
      cases: failed.index + 1,
      failure: await investigate(subject, graphs, failed),
    };
  }
  const lacks: PassedRow['lacks'] = {};
  for (const name of TRAIT_NAMES) {
    const miss = await subject.firstFailure(plan.traits[name]);
    if (miss) lacks[name] = miss.fault.message;
  }
  return { verdict: 'pass', cases: graphs.length, lacks };
}

export function hasPassed(row: Row): row is PassedRow {
  return row.verdict === 'pass';
}

export function hasFailed(row: Row): row is FailedRow {
  return row.verdict === 'fail';
}
