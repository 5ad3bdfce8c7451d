import { bisect, linearRegression, mean, sampleStandardDeviation } from 'simple-statistics';

export interface Estimate {
  value: number;
  low: number;
  high: number;
}

/** The chance that any interval of a table misses. */
const RISK = 0.05;

/** What the place of code in memory can cause in every round alike, so that no spread shows it. */
const UNSEEN = Math.log(1.02);

/** Makes intervals that are wide enough for so many of them to hold all at once. */
export class Intervals {
  constructor(private readonly count: number) {}

  /** The geometric mean of the rounds, with the t-interval of their logarithms. */
  of(rounds: number[]): Estimate {
    const logs = rounds.map(Math.log);
    const error = sampleStandardDeviation(logs) / Math.sqrt(logs.length);
    const t = studentsT(RISK / this.count, logs.length - 1);
    return around(mean(logs), Math.hypot(t * error, UNSEEN));
  }

  /** One contestant's time over another's. Taken round by round, the machine's drift cancels. */
  ofRatio(rounds: number[], others: number[]): Estimate {
    return this.of(rounds.map((time, round) => time / others[round]));
  }
}

/** The chance that Student's t lies within ± √freedom × tan(angle). Exact, as a finite series. */
function chanceWithin(angle: number, freedom: number): number {
  const odd = freedom % 2;
  let term = odd ? Math.cos(angle) : 1;
  let series = 0;
  for (let power = odd; power <= freedom - 2; power += 2) {
    series += term;
    term *= (Math.cos(angle) ** 2 * (power + 1)) / (power + 2);
  }
  const part = Math.sin(angle) * series;
  return odd ? (2 / Math.PI) * (angle + part) : part;
}

/** How many standard errors an interval must reach each way, to miss with only this chance. */
export function studentsT(risk: number, freedom: number): number {
  const excess = (angle: number): number => chanceWithin(angle, freedom) - (1 - risk);
  return Math.sqrt(freedom) * Math.tan(bisect(excess, 0, Math.PI / 2, 100, 1e-12));
}

function around(logarithm: number, margin: number): Estimate {
  return {
    value: Math.exp(logarithm),
    low: Math.exp(logarithm - margin),
    high: Math.exp(logarithm + margin),
  };
}

/** As a logarithm. */
export function marginOf({ value, high }: Estimate): number {
  return Math.log(high / value);
}

/** One estimate over an independent one, with the uncertainty of both. */
export function divide(a: Estimate, b: Estimate): Estimate {
  return around(Math.log(a.value / b.value), Math.hypot(marginOf(a), marginOf(b)));
}

/** The k of time ∝ sizeᵏ that fits best. Null for fewer than two points. */
export function fitExponent(points: { size: number; time: number }[]): number | null {
  if (points.length < 2) return null;
  return linearRegression(points.map(({ size, time }) => [Math.log(size), Math.log(time)])).m;
}
