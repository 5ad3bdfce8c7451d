// The rest of benny draws and saves, and would take longer to load than a workload takes to time.
import { add } from 'benny/lib/add';
import { suite } from 'benny/lib/suite';

/** How long a function is timed, after warming up for half as long. */
const SECONDS = 0.03;
const SAMPLES = 12;

/** A call that takes longer than all that is a sample by itself. Up to so many, or so long. */
const SLOW = { samples: 5, seconds: 1 };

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

async function withBenny(run: () => void): Promise<number[]> {
  const options = { minSamples: SAMPLES / 2, minTime: SECONDS / SAMPLES, maxTime: SECONDS };
  // Bound, so that benny calls the function rather than pasting its source into a loop.
  const { results } = await suite('clone', add('clone', run.bind(null), options));
  return results[0].details.sampleResults;
}

/** Times a function. Gives nanoseconds for one call, sample by sample. */
export async function sample(run: () => void): Promise<number[]> {
  let times = repeat(run, SECONDS / 2);
  const last = times.at(-1)!;
  if (last <= SECONDS) times = await withBenny(run);
  else if (last < SLOW.seconds / 2) times = repeat(run, SLOW.seconds, SLOW.samples);
  return times.map((time) => time * 1e9);
}
