import { median, sum } from 'simple-statistics';
import type { Scaling, Span } from './results';
import { tenths } from './standings';
import { fitExponent } from './statistics';
import type { Timer } from './timer';
import { GROWTH_WORKLOADS, type Workload } from './workloads';

type Growth = Pick<Scaling, 'growth' | 'exponent' | 'growsAs'>;

const EFFORT = { seconds: 0.01, samples: 10, budget: 1e9 };

/** A size is not tried if, going by those before it, one clone would take longer than this. */
const LONGEST_CLONE = 5e9;

/** Below this size, even a search through all nodes costs too little to show. */
const FIT_FROM = 1000;

/** A linear clone measures above 1, because each step costs more once the graph outgrows the caches. */
const WORDS: [below: number, words: string][] = [
  [1.6, 'linear'],
  [1.7, 'between linear and quadratic'],
  [2.6, 'quadratic'],
  [Infinity, 'worse than quadratic'],
];

/** Times ever larger graphs, until the contestant fails on one or is too slow for the next. */
export async function measureGrowth(timer: Timer): Promise<Growth> {
  const growth: Scaling['growth'] = [];
  await timer.warmUp(GROWTH_WORKLOADS[0]);
  for (const workload of GROWTH_WORKLOADS) {
    const tooSlow = forecast(growth, workload.nodes) > LONGEST_CLONE;
    const point = tooSlow ? { failed: 'too slow' } : await measurePoint(timer, workload);
    growth.push({ nodes: workload.nodes, ...point });
    if ('failed' in point) break;
  }
  return { growth, ...describeGrowth(growth) };
}

/** Nanoseconds for one clone of so many nodes, if time goes on growing as it last did. */
function forecast(growth: Scaling['growth'], nodes: number): number {
  const points = fastestSamples(growth).slice(-2);
  const last = points.at(-1);
  return last ? last.time * (nodes / last.size) ** Math.max(1, fitExponent(points) ?? 1) : 0;
}

async function measurePoint(timer: Timer, workload: Workload): Promise<Span | { failed: string }> {
  const times: number[] = [];
  while (times.length < 2 || (times.length < EFFORT.samples && sum(times) < EFFORT.budget)) {
    const timed = await timer.time(workload, EFFORT.seconds);
    if (timed.type === 'failed') return { failed: timed.reason };
    times.push(timed.nanoseconds);
  }
  const vetted = await timer.vet(workload);
  if (vetted.type === 'failed') return { failed: vetted.reason };
  if (vetted.unfit) return { failed: 'wrong copy' };
  const samples = fasterHalf(times).map(tenths);
  return { nsPerClone: tenths(median(samples)), low: samples[0], high: samples.at(-1)! };
}

function fasterHalf(samples: number[]): number[] {
  return samples.toSorted((a, b) => a - b).slice(0, Math.max(2, samples.length / 2));
}

/** Noise and garbage collection only ever add. */
function fastestSamples(growth: Scaling['growth']): { size: number; time: number }[] {
  return growth.flatMap((point) => ('low' in point ? { size: point.nodes, time: point.low } : []));
}

export function describeGrowth(growth: Scaling['growth']): Omit<Growth, 'growth'> {
  const exponent = fitExponent(fastestSamples(growth).filter(({ size }) => size >= FIT_FROM));
  if (exponent === null) return { exponent, growsAs: 'too few sizes to tell' };
  return {
    exponent: Number(exponent.toFixed(2)),
    growsAs: WORDS.find(([below]) => exponent < below)![1],
  };
}
