/** Takes all the measurements, and puts them into one record. */
import os from 'node:os';
import { geometricMean, sum } from 'simple-statistics';
import { countLinks } from '../cases/graph';
import type { Results } from '../harness/check/check';
import type { Plan } from '../harness/check/plan';
import { LANGUAGES } from '../harness/languages/languages';
import { compare, type SavedRun, underNamesOf } from './against';
import { canRunBenny, runBenny, WHY_THE_RACE } from './benny';
import { buildContestants, type Contestant, type ContestantGroup, identityOf } from './contestants';
import { race, type RaceResult } from './race';
import type { Benchmark, BennyFigures, Machine, Scaling, Timing, WorkloadResult } from './results';
import { measureScaling } from './scaling';
import { EFFORTS, type Mode, Progress } from './schedule';
import { type Entry, noiseIn, standings } from './standings';
import type { Conditions } from './timing-process';
import { graphOf, MAIN_WORKLOADS, type Workload, WORKLOADS } from './workloads';

export interface BenchOptions {
  mode: Mode;
  baselines: boolean;
  /** What the attempts were judged by. */
  plan: Plan;
  saved?: SavedRun;
  showProgress: (text: string) => void;
}

/** All that was measured of one contestant. */
interface Measured extends RaceResult {
  benny?: Map<Workload, BennyFigures>;
  scaling?: Scaling;
}

/** What these take for one contestant, counted in its rounds of the race. */
const COSTS = { benny: 3, scaling: 50 };

/** Times the attempts that passed a check. */
export async function runBenchmark(checked: Results, options: BenchOptions): Promise<Benchmark> {
  const { mode, plan, saved, showProgress } = options;
  const { seed, rows, notJudged } = checked;
  const baselines = options.baselines ? 'all' : saved ? 'floor' : 'none';
  const { groups, skipped } = await buildContestants(rows, baselines, plan, showProgress);
  const contestants = groups.flatMap((group) => group.contestants);
  const progress = new Progress(sum(contestants.map((each) => costOf(each, mode))), showProgress);

  const measured: Measured[][] = [];
  for (const group of groups) {
    measured.push(await measure(group, mode, { seed, limits: plan.limits }, progress));
  }

  const all = measured.flat();
  const workloads = WORKLOADS.map((workload) => resultOn(workload, measured, seed));
  return {
    version: 1,
    date: new Date().toISOString(),
    mode,
    seed,
    machine: describeMachine(contestants),
    skipped: [
      ...skipped,
      ...all.flatMap(({ contestant, excluded }) =>
        excluded ? { name: contestant.name, reason: excluded } : [],
      ),
      ...notJudged.map(({ file, reason }) => ({ name: file, reason, judged: false as const })),
    ],
    groups: groups.map((group, index) => ({
      name: group.name,
      languages: [...new Set(group.contestants.map(({ language }) => language))],
      ...noiseIn(entriesOn(MAIN_WORKLOADS, measured[index])),
    })),
    workloads,
    overall: fastestFirst(measured.flatMap((group) => standings(entriesOn(MAIN_WORKLOADS, group)))),
    scaling: mode === 'full' ? all.flatMap(({ scaling }) => scaling ?? []) : null,
    against: saved ? compare(underNamesOf(rows, saved), workloads) : null,
    notes: all.some(({ benny }) => benny?.size) ? [WHY_THE_RACE] : [],
  };
}

function costOf(contestant: Contestant, mode: Mode): number {
  const benny = canRunBenny(contestant) ? COSTS.benny : 0;
  return EFFORTS[mode].rounds + benny + (mode === 'full' ? COSTS.scaling : 0);
}

/** Races a group, and then measures alone each contestant that the race did not exclude. */
async function measure(
  group: ContestantGroup,
  mode: Mode,
  conditions: Conditions,
  progress: Progress,
): Promise<Measured[]> {
  const effort = EFFORTS[mode];
  const results: Measured[] = await race(group, effort, conditions, progress);
  for (const result of results.filter(({ excluded }) => !excluded)) {
    const { contestant, times } = result;
    if (canRunBenny(contestant)) {
      result.benny = await progress.step(`benny, ${contestant.name}`, COSTS.benny, () =>
        runBenny(contestant, [...times.keys()], effort.bennySeconds, conditions),
      );
    }
    if (mode === 'full') {
      result.scaling = await progress.step(`large graphs, ${contestant.name}`, COSTS.scaling, () =>
        measureScaling(contestant, conditions),
      );
    }
  }
  return results;
}

function resultOn(workload: Workload, groups: Measured[][], seed: string): WorkloadResult {
  const results = groups.flatMap((group) =>
    standings(entriesOn([workload], group)).map((timing) => {
      const { benny } = group.find(({ contestant }) => contestant.name === timing.name)!;
      return { ...timing, benny: benny?.get(workload) ?? null };
    }),
  );
  return {
    name: workload.name,
    nodes: workload.nodes,
    edges: countLinks(graphOf(workload, seed)) / 2,
    results: fastestFirst(results),
    failed: groups.flat().flatMap(({ contestant, excluded, failures }) => {
      const reason = failures.get(workload);
      return reason && !excluded ? { ...identityOf(contestant), reason } : [];
    }),
  };
}

/** Those who finished all these workloads, with the geometric mean of them for each round. */
function entriesOn(workloads: Workload[], group: Measured[]): Entry[] {
  return group.flatMap(({ contestant, times }) => {
    if (!workloads.every((workload) => times.has(workload))) return [];
    const all = workloads.map((workload) => times.get(workload)!);
    const rounds = all[0].map((_, round) => geometricMean(all.map((each) => each[round])));
    return { ...identityOf(contestant), shipped: contestant.shipped, rounds };
  });
}

function fastestFirst<T extends Timing>(timings: T[]): T[] {
  return timings.toSorted((a, b) => a.nsPerClone - b.nsPerClone);
}

function describeMachine(contestants: Contestant[]): Machine {
  const toolchains = contestants.flatMap(({ language }) => {
    const toolchain = LANGUAGES[language].toolchain();
    return toolchain.state === 'found' ? [[language, toolchain.version]] : [];
  });
  return {
    cpu: os.cpus()[0]?.model.trim() ?? 'unknown processor',
    cores: os.availableParallelism(),
    memoryGb: Math.round(os.totalmem() / 2 ** 30),
    platform: `${os.platform()} ${os.arch()}`,
    node: process.version,
    toolchains: Object.fromEntries(toolchains),
  };
}
