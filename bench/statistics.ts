import { linearRegression, mean, sampleStandardDeviation } from 'simple-statistics';

export interface Estimate {
  value: number;
  low: number;
  high: number;
}

/** Less than this is within what the order of compilation, or of code in memory, can cause. */
const LEAST_RATIO = 1.05;

/** Student's t for a two-sided 95% interval, from one degree of freedom up. */
const T_95 = [12.706, 4.303, 3.182, 2.776, 2.571, 2.447, 2.365, 2.306, 2.262];

/** The geometric mean of the rounds, with its 95% interval. */
export function estimate(rounds: number[]): Estimate {
  const logs = rounds.map(Math.log);
  const t = T_95[Math.min(logs.length - 1, T_95.length) - 1];
  return around(mean(logs), (t * sampleStandardDeviation(logs)) / Math.sqrt(logs.length));
}

function around(logarithm: number, margin: number): Estimate {
  return {
    value: Math.exp(logarithm),
    low: Math.exp(logarithm - margin),
    high: Math.exp(logarithm + margin),
  };
}

/** One estimate over another, with the uncertainty of both. */
export function divide(a: Estimate, b: Estimate): Estimate {
  const margin = Math.hypot(Math.log(a.high / a.value), Math.log(b.high / b.value));
  return around(Math.log(a.value / b.value), margin);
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
