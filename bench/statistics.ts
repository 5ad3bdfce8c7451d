import { linearRegression, mean, sampleStandardDeviation } from 'simple-statistics';

export interface Estimate {
  value: number;
  low: number;
  high: number;
}

/** Less than this is within what the order of compilation, or of code in memory, can cause. */
const LEAST_RATIO = 1.05;

/** A geometric mean with its 95% interval. Timing noise multiplies, so it is taken on logarithms. */
export function estimate(rounds: number[], t: number): Estimate {
  const logs = rounds.map(Math.log);
  const centre = mean(logs);
  const margin = (t * sampleStandardDeviation(logs)) / Math.sqrt(logs.length);
  return {
    value: Math.exp(centre),
    low: Math.exp(centre - margin),
    high: Math.exp(centre + margin),
  };
}

export function isClearlyBelow(a: Estimate, b: Estimate, leastRatio = LEAST_RATIO): boolean {
  return a.high < b.low && a.value * leastRatio <= b.value;
}

/**
 * Ranks as in a race: 1, 2, 2, 4. A new rank begins only where everything before is clearly below
 * everything after, so two that cannot be told apart always share one.
 */
export function rank(estimates: Estimate[]): number[] {
  const sorted = estimates.toSorted((a, b) => a.value - b.value);
  const ranks = new Map<Estimate, number>();
  let current = 1;
  sorted.forEach((each, place) => {
    const behind = sorted.slice(place);
    if (sorted.slice(0, place).every((a) => behind.every((b) => isClearlyBelow(a, b))))
      current = place + 1;
    ranks.set(each, current);
  });
  return estimates.map((each) => ranks.get(each)!);
}

/** The k of time ∝ sizeᵏ that fits best. Null for fewer than two points. */
export function fitExponent(points: { size: number; time: number }[]): number | null {
  if (points.length < 2) return null;
  return linearRegression(points.map(({ size, time }) => [Math.log(size), Math.log(time)])).m;
}
