// The rest of benny draws and saves, and would take longer to load than a workload takes to time.
import { add } from 'benny/lib/add';
import { suite } from 'benny/lib/suite';

/** What benny compiles to take a sample: it calls `fn` `count` times, and gives the seconds. */
export type Sampler = (
  this: Record<'setup' | 'fn' | 'teardown', () => void> & { count: number },
  global: object,
  timer: { ns: unknown },
) => { elapsed: number };

/** A sampler reads whichever of these two clocks benny found the finer. */
const TIMER = {
  ns: Object.assign(process.hrtime.bind(null), { now: performance.now.bind(performance) }),
};

function nothing(): void {}

/**
 * A suite compiles its sampler anew for every sample, which takes several times as long as a turn.
 * So one suite is run, and its sampler is kept for all the turns.
 */
export async function compileSampler(): Promise<Sampler> {
  let sampler: Sampler;
  const options = {
    minSamples: 1,
    minTime: Number.MIN_VALUE,
    maxTime: -1,
    onComplete: ({ target }: { target: { compiled: Sampler } }) => (sampler = target.compiled),
  };
  // benny would watch 30 milliseconds go by, only to learn that Date is the coarser clock.
  const { now } = Date;
  Date.now = TIMER.ns.now;
  await suite('clone', add('clone', nothing, options));
  Date.now = now;
  return sampler!;
}

/** A sample that has filled this much of its time is long enough. */
const ENOUGH = 0.6;

/** Times one function, again and again. */
export class Clock {
  private secondsPerCall = Infinity;

  constructor(
    private readonly sampler: Sampler,
    private readonly fn: () => void,
  ) {}

  /** Calls it for about so long, and at least once. Gives the nanoseconds for one call. */
  time(seconds: number): number {
    let [calls, spent] = [0, 0];
    do {
      const count = Math.max(1, Math.round((seconds - spent) / this.secondsPerCall));
      const benchmark = { setup: nothing, fn: this.fn, teardown: nothing, count };
      spent += this.sampler.call(benchmark, globalThis, TIMER).elapsed;
      calls += count;
      this.secondsPerCall = spent / calls || Infinity;
    } while (spent < ENOUGH * seconds);
    return this.secondsPerCall * 1e9;
  }
}
