import { geometricMean } from 'simple-statistics';
import { generateGraph } from '../cases/generate';
import { countLinks } from '../cases/graph';
import type { Contestant } from './contestants';
import type { Scorecard } from './race';
import type { Timing, WorkloadResult } from './results';
import { estimate, rank } from './statistics';
import { MAIN_WORKLOADS, type Workload } from './workloads';

interface Finisher {
  contestant: Contestant;
  rounds: number[];
}

export function tenths(number: number): number {
  return Math.round(number * 10) / 10;
}

function standings(finishers: Finisher[]): Timing[] {
  const estimated = finishers.map((each) => ({ ...each, ...estimate(each.rounds) }));
  const attempts = estimated.filter(({ contestant }) => !contestant.baseline);
  const ranks = rank(attempts);
  return estimated
    .map((each) => ({
      name: each.contestant.name,
      baseline: each.contestant.baseline,
      nsPerClone: tenths(each.value),
      low: tenths(each.low),
      high: tenths(each.high),
      rank: ranks[attempts.indexOf(each)] ?? null,
      rounds: each.rounds.map(tenths),
    }))
    .sort((a, b) => a.nsPerClone - b.nsPerClone);
}

export function workloadResult(
  workload: Workload,
  cards: Scorecard[],
  seed: string,
): WorkloadResult {
  const { name, kind, nodes } = workload;
  const cells = cards.map(({ contestant, cells }) => ({ contestant, cell: cells.get(workload)! }));
  const finishers = cells.flatMap(({ contestant, cell }) =>
    typeof cell === 'string' ? [] : { contestant, rounds: cell },
  );
  const failed = cells.flatMap(({ contestant, cell }) =>
    typeof cell === 'string' ? { name: contestant.name, reason: cell } : [],
  );
  const edges = countLinks(generateGraph(kind, nodes, seed)) / 2;
  return { name, nodes, edges, results: standings(finishers), failed };
}

export function overallResult(cards: Scorecard[]): Timing[] {
  const finishers = cards.flatMap(({ contestant, cells }) => {
    const main = MAIN_WORKLOADS.map((workload) => cells.get(workload)!);
    if (!main.every((cell) => typeof cell !== 'string')) return [];
    return {
      contestant,
      rounds: main[0].map((_, round) => geometricMean(main.map((cell) => cell[round]))),
    };
  });
  return standings(finishers);
}
