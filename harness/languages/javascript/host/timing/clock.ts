/** Taken before an attempt is loaded, so that the attempt cannot replace it. */
const milliseconds = performance.now.bind(performance);

/** A turn that has filled this much of its time is long enough. */
const ENOUGH = 0.6;

/** Times one function, again and again. */
export class Clock {
  private secondsPerCall = Infinity;

  constructor(private readonly fn: () => void) {}

  /** Calls it for about so long, and at least once. Gives the nanoseconds for one call. */
  time(seconds: number): number {
    let [calls, spent] = [0, 0];
    do {
      const count = Math.max(1, Math.round((seconds - spent) / this.secondsPerCall));
      spent += secondsFor(this.fn, count);
      calls += count;
      this.secondsPerCall = spent / calls || Infinity;
    } while (spent < ENOUGH * seconds);
    return this.secondsPerCall * 1e9;
  }
}

function secondsFor(fn: () => void, count: number): number {
  const started = milliseconds();
  for (let call = 0; call < count; call++) fn();
  return (milliseconds() - started) / 1000;
}
