import seedrandom from 'seedrandom';

export const DEFAULT_SEED = '133';

/** Turns what the user asked for into a seed: nothing is the default, and `random` draws one. */
export function chooseSeed(wanted: string | undefined): string {
  if (wanted === 'random') return String(Math.floor(Math.random() * 1e9));
  return wanted || DEFAULT_SEED;
}

/** A repeatable stream of random choices. */
export class Random {
  readonly fraction: () => number;

  constructor(seed: string) {
    this.fraction = seedrandom.alea(seed);
  }

  /** An integer from `low` to `high`, both included. */
  between(low: number, high: number): number {
    return low + Math.floor(this.fraction() * (high - low + 1));
  }

  pick<T>(items: T[]): T {
    return items[this.between(0, items.length - 1)];
  }

  shuffled<T>(items: T[]): T[] {
    const result = items.slice();
    for (let last = result.length - 1; last > 0; last--) {
      const other = this.between(0, last);
      const item = result[other];
      result[other] = result[last];
      result[last] = item;
    }
    return result;
  }
}
