/** benny's own figures. They are shown beside the race's, and no rank rests on them. */
import { shareAHost } from '../harness/variants';
import type { Contestant } from './contestants';
import type { BennyFigures } from './results';
import { type Conditions, TimingProcess } from './timing-process';
import type { Workload } from './workloads';

export const WHY_THE_RACE =
  'Ranks come from the race because benny times one process at one moment, while the race ' +
  "repeats in new processes that take turns, so that a lucky compilation and the machine's drift cancel.";

export function canRunBenny({ language }: Contestant): boolean {
  return shareAHost(language, 'javascript');
}

/** Runs a suite on each workload, in a new process. One whose suite fails gets no figures. */
export async function runBenny(
  contestant: Contestant,
  workloads: Workload[],
  seconds: number,
  conditions: Conditions,
): Promise<Map<Workload, BennyFigures>> {
  const host = new TimingProcess(contestant, conditions);
  const figures = new Map<Workload, BennyFigures>();
  try {
    for (const workload of workloads) await host.warmUp(workload);
    for (const workload of workloads) {
      const answer = await host.runBennySuite(workload, seconds);
      if (answer.type === 'failed') continue;
      figures.set(workload, { ops: answer.ops, margin: answer.margin });
    }
    return figures;
  } finally {
    host.close();
  }
}
