/** How much work a benchmark does, how it is shared among the cores, and how much is left. */
import os from 'node:os';
import pLimit from 'p-limit';

export interface Effort {
  /** Each has new processes, and counts as one observation. */
  rounds: number;
  /** In a lap, each contestant has one turn on each workload. */
  laps: number;
  /** How long benny samples one contestant on one workload. */
  bennySeconds: number;
}

const USUAL: Effort = { rounds: 10, laps: 36, bennySeconds: 0.2 };
const QUICK: Effort = { rounds: 6, laps: 18, bennySeconds: 0.05 };

export const EFFORTS = { quick: QUICK, default: USUAL, full: USUAL };

export type Mode = keyof typeof EFFORTS;

const onFreeCore = pLimit(os.availableParallelism());

/**
 * Does work that is off the clock, as much of it at once as there are cores. An error is thrown
 * only when all of it has ended, so that the caller can close every process.
 */
export async function onFreeCores<Item, Result>(
  items: Item[],
  work: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const results = items.map((item) => onFreeCore(work, item));
  await Promise.allSettled(results);
  return Promise.all(results);
}

/** Estimates the time left from the share of the planned work that is done. */
export class Progress {
  private readonly started = performance.now();
  private done = 0;

  constructor(
    private readonly planned: number,
    private readonly show: (text: string) => void,
  ) {}

  async step<T>(what: string, cost: number, work: () => Promise<T>): Promise<T> {
    const percent = Math.floor((100 * this.done) / this.planned);
    const secondsLeft =
      (((performance.now() - this.started) / 1000) * (this.planned - this.done)) / this.done;
    const left = this.done > 0 ? `, about ${Math.ceil(secondsLeft)} s left` : '';
    this.show(`${percent}%${left}: ${what}`);
    const result = await work();
    this.done += cost;
    return result;
  }
}
