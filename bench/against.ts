import { InputError } from '../cases/input-error';
import { SIZE_LIMITS } from '../cases/size-limits';
import { readTextFile } from '../cases/text-file';
import { FLOOR } from './contestants';
import type { Benchmark, Comparison, WorkloadResult } from './results';
import { divide, type Estimate, estimate, isClearlyBelow } from './statistics';

export type SavedRun = Pick<Benchmark, 'seed' | 'workloads'> & { file: string };

/** Between two runs, the ratio to the floor drifts more than it does within one. */
const LEAST_CHANGE = 1.15;

export function readSavedRun(file: string): SavedRun {
  const text = readTextFile(file, SIZE_LIMITS.caseFileBytes);
  const refuse = (why: string): never => {
    throw new InputError(`Cannot compare with ${file}: ${why}.`);
  };
  const notOurs = 'it is no saved benchmark. Give the .json file of an earlier run';
  let saved: Benchmark;
  try {
    saved = Object(JSON.parse(text));
  } catch {
    return refuse(notOurs);
  }
  if (saved.version > 1) refuse(`its format is version ${saved.version}. Upgrade to read it`);
  if (!isWellFormed(saved)) refuse(notOurs);
  if (!saved.workloads.some(floorOf)) refuse('it has no floor. Save a run without --no-baselines');
  return { file, seed: saved.seed, workloads: saved.workloads };
}

function isWellFormed({ version, seed, workloads }: Benchmark): boolean {
  const all = <T>(items: T[], test: (item: T) => boolean): boolean =>
    Array.isArray(items) && items.every((item) => !!item && test(item));
  return (
    version === 1 &&
    typeof seed === 'string' &&
    all(workloads, ({ results }) =>
      all(results, ({ rounds }) => all(rounds, (ns) => ns > 0) && rounds.length > 1),
    )
  );
}

function floorOf({ results }: WorkloadResult): number[] | undefined {
  return results.find(({ name, baseline }) => baseline && name === FLOOR)?.rounds;
}

/** Each attempt's time on each workload, as a multiple of the floor's. */
function multiplesOfFloor(
  workloads: WorkloadResult[],
): { name: string; workload: string; ratio: Estimate }[] {
  return workloads.flatMap((workload) => {
    const floor = floorOf(workload);
    if (!floor) return [];
    return workload.results
      .filter(({ baseline }) => !baseline)
      .map(({ name, rounds }) => ({
        name,
        workload: workload.name,
        ratio: divide(estimate(rounds), estimate(floor)),
      }));
  });
}

/** Machines differ and drift, so times are compared as multiples of the floor. */
export function compare(saved: SavedRun, current: WorkloadResult[]): Comparison {
  const [earlier, later] = [saved.workloads, current].map(multiplesOfFloor);
  const pairs = later.flatMap(({ name, workload, ratio: now }) => {
    const before = earlier.find((each) => each.name === name && each.workload === workload)?.ratio;
    return before ? { name, workload, before, now } : [];
  });
  const changes = pairs
    .filter(
      ({ before, now }) =>
        isClearlyBelow(before, now, LEAST_CHANGE) || isClearlyBelow(now, before, LEAST_CHANGE),
    )
    .map(({ before, now, ...which }) => ({
      ...which,
      before: Number(before.value.toFixed(2)),
      now: Number(now.value.toFixed(2)),
    }));
  const names = new Set([...earlier, ...later].map(({ name }) => name));
  const unmatched = [...names].filter((name) => !pairs.some((pair) => pair.name === name));
  return { file: saved.file, compared: pairs.length, changes, unmatched };
}
