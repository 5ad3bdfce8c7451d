import os from 'node:os';
import { hasFailed, hasPassed, type Results } from '../harness/check/check';
import type { Limits } from '../harness/runner/limits';
import { compare, type SavedRun } from './against';
import { baselinesFor, type Contestant, contestantFor, FLOOR } from './contestants';
import { measureGrowth } from './growth';
import { longestPath } from './longest-path';
import { Progress } from './progress';
import { race } from './race';
import type { Benchmark, Machine, Scaling } from './results';
import { overallResult, workloadResult } from './standings';
import { type Conditions, Timer } from './timer';
import { MAIN_WORKLOADS, type Mode, ROUNDS, WORKLOADS } from './workloads';

export interface BenchOptions {
  mode: Mode;
  baselines: boolean;
  limits: Limits;
  saved?: SavedRun;
  showProgress: (text: string) => void;
}

/** What measuring one contestant's scaling costs, in its rounds of the race. */
const SCALING_COST = 35;

/** Times the attempts that passed a check. */
export async function runBenchmark(checked: Results, options: BenchOptions): Promise<Benchmark> {
  const { mode, limits, saved } = options;
  const { seed, rows, notJudged } = checked;
  const rounds = ROUNDS[mode];
  const conditions = { seed, limits };
  const attempts: Contestant[] = [];
  for (const row of rows.filter(hasPassed)) attempts.push(await contestantFor(row, limits));
  const baselines = (await baselinesFor('typescript', limits)).filter(
    ({ name }) => options.baselines || (saved && name === FLOOR),
  );
  const contestants = attempts.length > 0 ? [...attempts, ...baselines] : [];
  const progress = new Progress(
    contestants.length * (rounds + (mode === 'full' ? SCALING_COST : 0)),
    options.showProgress,
  );

  const cards = await race(contestants, rounds, conditions, progress);
  const fit = cards.filter(({ unfit }) => !unfit);
  const scaling: Scaling[] = [];
  for (const { contestant } of mode === 'full' ? fit : []) {
    scaling.push(
      await progress.step(`large graphs, ${contestant.name}`, SCALING_COST, () =>
        measureScaling(contestant, conditions),
      ),
    );
  }

  const workloads = WORKLOADS.map((workload) => workloadResult(workload, fit, seed));
  return {
    version: 1,
    date: new Date().toISOString(),
    mode,
    seed,
    machine: describeMachine(),
    skipped: [
      ...rows
        .filter(hasFailed)
        .map(({ name, failure }) => ({ name, reason: `it fails with ${failure.kind}` })),
      ...cards.flatMap(({ contestant, unfit }) =>
        unfit ? { name: contestant.name, reason: unfit } : [],
      ),
      ...notJudged.map(({ file, reason }) => ({ name: file, reason })),
    ],
    workloads,
    overall: overallResult(fit),
    scaling: mode === 'full' ? scaling : null,
    against: saved ? compare(saved, workloads) : null,
  };
}

async function measureScaling(contestant: Contestant, conditions: Conditions): Promise<Scaling> {
  const timer = new Timer(contestant, conditions);
  const growth = await measureGrowth(timer);
  timer.close();
  const weighed = await timer.weigh(MAIN_WORKLOADS[0]);
  timer.close();
  return {
    name: contestant.name,
    baseline: contestant.baseline,
    ...growth,
    memory:
      weighed.type === 'weighed'
        ? { allocated: weighed.allocated!, retained: weighed.retained! }
        : null,
    longestPath: await longestPath(contestant, conditions.limits),
  };
}

function describeMachine(): Machine {
  return {
    cpu: os.cpus()[0]?.model.trim() ?? 'unknown processor',
    cores: os.availableParallelism(),
    memoryGb: Math.round(os.totalmem() / 2 ** 30),
    platform: `${os.platform()} ${os.arch()}`,
    node: process.version,
  };
}
