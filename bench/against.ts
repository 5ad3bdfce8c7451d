import { LANGUAGE_IDS, LANGUAGES } from '../harness/languages/languages';
import { isFloor } from './contestants';
import type { Comparison, Identity, WorkloadResult } from './results';
import type { SavedRun } from './saved-run';
import { divide, Intervals } from './statistics';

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
