// The rest of benny draws and saves, and would take longer to load than a workload takes to time.
import { add } from 'benny/lib/add';
import { suite } from 'benny/lib/suite';

export interface Effort {
  /** Seconds of calls before the first sample. */
  warmUp: number;
  samples: number;
}

const SAMPLE_SECONDS = 0.003;
const CLOCK_TICK = 1e-7;

/** A call that takes this long is a sample by itself, and such samples end after the budget. */
const SLOW = { seconds: 0.01, budget: 1 };

/** Calls a function at least twice, and gives the seconds that each call took. */
function repeat(run: () => void, seconds: number, most = Infinity): number[] {
  const times: number[] = [];
  for (let spent = 0; times.length < 2 || (spent < seconds && times.length < most);) {
    const start = performance.now();
    run();
    times.push((performance.now() - start) / 1000);
    spent += times.at(-1)!;
  }
  return times;
}

async function withBenny(
  run: () => void,
  samples: number,
  secondsPerCall: number,
): Promise<number[]> {
  // Told how many calls fill a sample, benny need not spend longer on finding out than on timing.
  const initCount = Math.ceil((1.1 * SAMPLE_SECONDS) / secondsPerCall);
  const options = {
    initCount,
    minSamples: samples,
    minTime: SAMPLE_SECONDS,
    maxTime: Number.MIN_VALUE,
  };
  // Bound, so that benny calls the function rather than pasting its source into a loop.
  const { results } = await suite('clone', add('clone', run.bind(null), options));
  return results[0].details.sampleResults;
}

/** Times a function. Gives nanoseconds for one call, sample by sample. */
export async function sample(run: () => void, { warmUp, samples }: Effort): Promise<number[]> {
  let times = repeat(run, warmUp);
  const typical = Math.max(Math.min(...times.slice(-5)), CLOCK_TICK);
  if (typical < SLOW.seconds) times = await withBenny(run, samples, typical);
  else if (2 * typical < SLOW.budget && samples > times.length)
    times = repeat(run, SLOW.budget, samples);
  return times.map((time) => time * 1e9);
}
