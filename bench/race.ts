import { Random } from '../cases/random';
import type { Contestant } from './contestants';
import type { Progress } from './progress';
import { type Conditions, Timer } from './timer/timer';
import { type Workload, WORKLOADS } from './workloads';

/** All that the rounds have shown of one contestant. */
export interface Scorecard {
  contestant: Contestant;
  /** Why it cannot be timed fairly, if so. */
  unfit?: string;
  /** For each workload: nanoseconds for one clone in each round, or the failure that ended it. */
  cells: Map<Workload, number[] | string>;
}

/**
 * Times each contestant in a new process in every round, one at a time and in a new order, so that
 * neither a lucky compilation nor a slow spell of the machine favours any of them.
 */
export async function race(
  contestants: Contestant[],
  rounds: number,
  conditions: Conditions,
  progress: Progress,
): Promise<Scorecard[]> {
  const cards = contestants.map((contestant): Scorecard => ({
    contestant,
    cells: new Map(WORKLOADS.map((each) => [each, []])),
  }));
  const random = new Random(conditions.seed);
  for (let round = 1; round <= rounds; round++) {
    for (const card of random.shuffled(cards)) {
      await progress.step(`round ${round} of ${rounds}, ${card.contestant.name}`, 1, () =>
        lap(card, conditions),
      );
    }
  }
  return cards;
}

async function lap(card: Scorecard, conditions: Conditions): Promise<void> {
  const timer = new Timer(card.contestant, conditions);
  for (const [workload, cell] of card.cells) {
    if (card.unfit || typeof cell === 'string') continue;
    const answer = await timer.time(workload);
    if (answer.type === 'timed') cell.push(Math.min(...answer.samples));
    else if (answer.type === 'unfit') card.unfit = answer.reason;
    else card.cells.set(workload, answer.reason);
  }
  timer.close();
}
