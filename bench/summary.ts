/** Puts the races of all the languages into one record. */
import { geometricMean } from 'simple-statistics';
import { countLinks } from '../cases/graph';
import { identityOf, type Lineup } from './contestants';
import type { Finisher } from './race';
import type { Benchmark, Timing } from './results';
import { type Entry, noiseIn, standings } from './standings';
import { graphOf, MAIN_WORKLOADS, type Workload, WORKLOADS } from './workloads';

export interface Raced extends Lineup {
  finishers: Finisher[];
}

export function summarize(
  races: Raced[],
  seed: string,
): Pick<Benchmark, 'groups' | 'workloads' | 'overall'> {
  const resultsOn = (workloads: Workload[]): Timing[] =>
    races
      .flatMap(({ finishers }) => standings(entriesOn(workloads, finishers)))
      .sort((a, b) => a.nsPerClone - b.nsPerClone);
  const fit = races.flatMap(({ finishers }) => finishers).filter(({ unfit }) => !unfit);
  return {
    groups: races.map(({ name, contestants, finishers }) => ({
      name,
      languages: [...new Set(contestants.map(({ language }) => language))],
      ...noiseIn(entriesOn(MAIN_WORKLOADS, finishers)),
    })),
    workloads: WORKLOADS.map((workload) => ({
      name: workload.name,
      nodes: workload.nodes,
      edges: countLinks(graphOf(workload, seed)) / 2,
      results: resultsOn([workload]),
      failed: fit.flatMap(({ contestant, failures }) => {
        const reason = failures.get(workload);
        return reason ? { ...identityOf(contestant), reason } : [];
      }),
    })),
    overall: resultsOn(MAIN_WORKLOADS),
  };
}

/** Those who finished all these workloads, with the geometric mean of them for each round. */
function entriesOn(workloads: Workload[], finishers: Finisher[]): Entry[] {
  return finishers.flatMap(({ contestant, times }) => {
    if (!workloads.every((workload) => times.has(workload))) return [];
    const all = workloads.map((workload) => times.get(workload)!);
    const rounds = all[0].map((_, round) => geometricMean(all.map((each) => each[round])));
    return { ...identityOf(contestant), rounds };
  });
}
