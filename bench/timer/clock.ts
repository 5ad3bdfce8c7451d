// The rest of benny draws and saves, and would take longer to load than a workload takes to time.
import { add } from 'benny/lib/add';
import { suite } from 'benny/lib/suite';

/** How long a function is timed, after warming up for half as long. */
const SECONDS = 0.03;
const SAMPLES = 12;
const SLOW_SAMPLES = 3;

function secondsFor(run: () => void): number {
  const start = performance.now();
  run();
  return (performance.now() - start) / 1000;
}

/** Times a function. Gives nanoseconds for one call, sample by sample. */
export async function sample(run: () => void): Promise<number[]> {
  let calls = 0;
  let spent = 0;
  for (; spent < SECONDS / 2 || calls < 2; calls++) spent += secondsFor(run);

  // benny calls a function twice for each sample, and a call this slow needs no repeating.
  const slow = secondsFor(run) > SECONDS;
  if (slow) return Array.from({ length: SLOW_SAMPLES }, () => secondsFor(run) * 1e9);

  // Bound, so that benny calls the function rather than pasting its source into a loop.
  const options = { minSamples: SAMPLES / 2, minTime: SECONDS / SAMPLES, maxTime: SECONDS };
  const { results } = await suite('clone', add('clone', run.bind(null), options));
  return results[0].details.sampleResults.map((time) => time * 1e9);
}
