import { add, suite } from 'benny';

const SAMPLES = 8;
const SLOW_SAMPLES = 3;

function secondsFor(run: () => void): number {
  const start = performance.now();
  run();
  return (performance.now() - start) / 1000;
}

/** Times a function for about so many seconds. Gives nanoseconds for one call, sample by sample. */
export async function sample(run: () => void, seconds: number): Promise<number[]> {
  let calls = 0;
  let spent = 0;
  for (; spent < seconds / 2 || calls < 2; calls++) spent += secondsFor(run);

  // benny calls a function twice for each sample, and a call this slow needs no repeating.
  const slow = secondsFor(run) > seconds;
  if (slow) return Array.from({ length: SLOW_SAMPLES }, () => secondsFor(run) * 1e9);

  // Bound, so that benny calls the function rather than pasting its source into a loop.
  const options = { minSamples: SAMPLES / 2, minTime: seconds / SAMPLES, maxTime: seconds };
  const { results } = await suite('clone', add('clone', run.bind(null), options));
  return results[0].details.sampleResults.map((time) => time * 1e9);
}
