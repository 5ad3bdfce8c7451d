/** What `--full` adds: how time grows with size, the memory of a clone, and the longest path. */
import { median, sum } from 'simple-statistics';
import { generateGraph } from '../cases/generate';
import { Subject } from '../harness/check/subject';
import { LANGUAGES } from '../harness/languages/languages';
import type { FailureKind } from '../harness/runner/kinds';
import type { Limits } from '../harness/runner/limits';
import { Runner } from '../harness/runner/runner';
import { type Contestant, identityOf } from './contestants';
import type { Scaling, Span } from './results';
import { tenths } from './standings';
import { fitExponent } from './statistics';
import { type Conditions, TimingProcess } from './timing-process';
import { GROWTH_WORKLOADS, MAIN_WORKLOADS, type Workload } from './workloads';

export async function measureScaling(
  contestant: Contestant,
  conditions: Conditions,
): Promise<Scaling> {
  const host = new TimingProcess(contestant, conditions);
  const growth = await measureGrowth(host).finally(() => host.close());
  const memory = await host.measureMemory(MAIN_WORKLOADS[0]).finally(() => host.close());
  return {
    ...identityOf(contestant),
    ...growth,
    memory:
      memory.type === 'failed' ? null : { allocated: memory.allocated, retained: memory.retained },
    longestPath: await longestPath(contestant, conditions.limits),
  };
}

type Growth = Pick<Scaling, 'growth' | 'exponent' | 'growsAs'>;

/** At each size: how long a sample is, how many are taken, and the nanoseconds that end it early. */
const SAMPLING = { seconds: 0.01, samples: 10, budget: 1e9 };

/** A size is not tried if, going by those before it, one clone would take longer than this. */
const LONGEST_CLONE = 5e9;

/** Below this size, even a search through all nodes costs too little to show. */
const FIT_FROM = 1000;

/** A linear clone measures above 1, because each step costs more once the graph outgrows the caches. */
const GROWTH_WORDS: [below: number, words: string][] = [
  [1.6, 'linear'],
  [1.7, 'between linear and quadratic'],
  [2.6, 'quadratic'],
  [Infinity, 'worse than quadratic'],
];

/** Times ever larger graphs, until the contestant fails on one or is too slow for the next. */
async function measureGrowth(host: TimingProcess): Promise<Growth> {
  const growth: Scaling['growth'] = [];
  await host.warmUp(GROWTH_WORKLOADS[0]);
  for (const workload of GROWTH_WORKLOADS) {
    const tooSlow = forecast(growth, workload.nodes) > LONGEST_CLONE;
    const point = tooSlow ? { failed: 'too slow' } : await measurePoint(host, workload);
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

async function measurePoint(
  host: TimingProcess,
  workload: Workload,
): Promise<Span | { failed: string }> {
  const times: number[] = [];
  while (times.length < 2 || (times.length < SAMPLING.samples && sum(times) < SAMPLING.budget)) {
    const timed = await host.time(workload, SAMPLING.seconds);
    if (timed.type === 'failed') return { failed: timed.reason };
    times.push(timed.nanoseconds);
  }
  const checked = await host.checkCopies(workload);
  if (checked.type === 'failed') return { failed: checked.reason };
  if (checked.excluded) return { failed: 'wrong copy' };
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
    growsAs: GROWTH_WORDS.find(([below]) => exponent < below)![1],
  };
}

const PATH_LENGTHS = [100, 1000, 10_000, 100_000, 1_000_000];
const PRECISION = 0.02;

/** After a path that took this long to judge, one of ten times the length is not tried. */
const PATIENCE_MS = 3000;

/** Finds the longest path that a freshly loaded contestant clones, as the judge would see it. */
async function longestPath(
  { draft, entry }: Contestant,
  limits: Limits,
): Promise<Scaling['longestPath']> {
  if (entry === null) return null;
  const { source } = draft.reading;
  const { build, terms } = LANGUAGES[source.language];
  const program = await build(draft, { purpose: 'judge', limits });
  const runner = new Runner({ limits, outputCap: 0 });
  const subject = new Subject(runner, { source, draft, program, terms }, entry);
  try {
    return await searchLengths(
      async (nodes) =>
        (await subject.firstFailure([{ graph: generateGraph('path', nodes) }]))?.fault.kind,
    );
  } finally {
    runner.close();
  }
}

async function searchLengths(
  failureAt: (nodes: number) => Promise<FailureKind | undefined>,
): Promise<Scaling['longestPath']> {
  let good = 0;
  for (let bad of PATH_LENGTHS) {
    const started = performance.now();
    const endedBy = await failureAt(bad);
    if (!endedBy) {
      good = bad;
      if (performance.now() - started > PATIENCE_MS) break;
      continue;
    }
    // Only the stack has a sharp edge that is cheap to find.
    while (endedBy === 'stack-overflow' && bad - good > 1 + good * PRECISION) {
      const middle = Math.round((good + bad) / 2);
      if (await failureAt(middle)) bad = middle;
      else good = middle;
    }
    return { nodes: good, endedBy };
  }
  return { nodes: good, endedBy: null };
}
