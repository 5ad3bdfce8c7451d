/** Reads a saved benchmark, and finds what has changed since. */
import { InputError } from '../cases/input-error';
import { SIZE_LIMITS } from '../cases/size-limits';
import { readTextFile } from '../cases/text-file';
import type { Row } from '../harness/check/check';
import { rowCalled } from '../harness/check/discover/names';
import { LANGUAGE_IDS, LANGUAGES } from '../harness/languages/languages';
import { isFloor } from './contestants';
import type { Benchmark, Comparison, Identity, WorkloadResult } from './results';
import { divide, Intervals } from './statistics';

export type SavedRun = Pick<Benchmark, 'seed' | 'workloads'> & { file: string };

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
  if (!saved.workloads.some(({ results }) => results.some(isFloor)))
    refuse('it has no floor. Save a run without --no-baselines');
  return { file, seed: saved.seed, workloads: saved.workloads };
}

/** Gives the attempts of a saved run the names that their files have in this one. */
export function underNamesOf(rows: Row[], saved: SavedRun): SavedRun {
  const names = new Set(saved.workloads.flatMap(({ results }) => results.map(({ name }) => name)));
  const rename = <T extends Identity>(timing: T): T => {
    const name = timing.baseline ? undefined : rowCalled(timing.name, rows)?.name;
    return name === undefined || names.has(name) ? timing : { ...timing, name };
  };
  const workloads = saved.workloads.map((each) => ({ ...each, results: each.results.map(rename) }));
  return { ...saved, workloads };
}

function isWellFormed({ version, seed, workloads }: Benchmark): boolean {
  const all = <T>(items: T[], test: (item: T) => boolean): boolean =>
    Array.isArray(items) && items.every((item) => !!item && test(item));
  const isTime = (ns: number): boolean => Number.isFinite(ns) && ns > 0;
  return (
    version === 1 &&
    typeof seed === 'string' &&
    all(workloads, ({ results }) =>
      all(
        results,
        ({ name, rounds }) =>
          typeof name === 'string' &&
          all(rounds, isTime) &&
          rounds.length > 1 &&
          rounds.length === results[0].rounds.length,
      ),
    )
  );
}

/** Between two runs, the ratio to the floor drifts more than it does within one. */
const LEAST_CHANGE = 1.07;

/** A run that names no language was saved when there was only the first. */
function groupOf({ language = LANGUAGE_IDS[0] }: Identity): string | undefined {
  return LANGUAGES[language]?.timing?.name;
}

interface Paired {
  name: string;
  workload: string;
  group?: string;
  rounds: number[];
  floor: number[];
}

/** Each attempt's rounds on each workload, beside its floor's. */
function pairedWithFloors(workloads: WorkloadResult[]): Paired[] {
  return workloads.flatMap(({ name: workload, results }) =>
    results.flatMap((timing) => {
      const { name, baseline, rounds } = timing;
      const group = groupOf(timing);
      const floor = results.find((each) => isFloor(each) && groupOf(each) === group)?.rounds;
      return floor && !baseline ? { name, workload, group, rounds, floor } : [];
    }),
  );
}

/** Machines differ and drift, so times are compared as multiples of the floor. */
export function compare(saved: SavedRun, current: WorkloadResult[]): Comparison {
  const [earlier, later] = [saved.workloads, current].map(pairedWithFloors);
  const matches = later.flatMap((now) => {
    const before = earlier.find(
      ({ name, workload, group }) =>
        name === now.name && workload === now.workload && group === now.group,
    );
    return before ? { before, now } : [];
  });
  const intervals = new Intervals(matches.length);
  const changes = matches.flatMap((match) => {
    const { name, workload } = match.now;
    const [before, now] = [match.before, match.now].map(({ rounds, floor }) =>
      intervals.ofRatio(rounds, floor),
    );
    const { low, high } = divide(now, before);
    if (low < LEAST_CHANGE && high > 1 / LEAST_CHANGE) return [];
    const hundredths = (ratio: number): number => Number(ratio.toFixed(2));
    return { name, workload, before: hundredths(before.value), now: hundredths(now.value) };
  });
  const names = new Set([...earlier, ...later].map(({ name }) => name));
  const unmatched = [...names].filter((name) => !matches.some(({ now }) => now.name === name));
  return { file: saved.file, compared: matches.length, changes, unmatched };
}
