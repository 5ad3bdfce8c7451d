/** A way to make a value simpler, by doing something to a run of its parts. */
export interface Move<T> {
  parts(value: T): number;
  /** Simplifies the parts from `from` up to `to`. Nothing means that this gains nothing. */
  apply(value: T, from: number, to: number): T | undefined;
}

export interface Shrunk<T> {
  value: T;
  /** Whether no move is left, as opposed to no time. */
  minimal: boolean;
}

/**
 * Simplifies a failing value for as long as it keeps failing. Each move is tried on long runs of
 * parts first and on single parts last, and all of them again until none succeeds.
 */
export async function shrink<T>(
  start: T,
  moves: Move<T>[],
  stillFails: (candidate: T) => Promise<boolean>,
  hasTime: () => boolean,
): Promise<Shrunk<T>> {
  let value = start;
  for (let before: T | undefined; before !== value;) {
    before = value;
    for (const move of moves) {
      for (let run = Math.ceil(move.parts(value) / 2); run >= 1; run = Math.floor(run / 2)) {
        // From the end, so that a success leaves the parts yet to be tried where they were.
        for (let to = move.parts(value); to > 0; to = Math.min(to - run, move.parts(value))) {
          if (!hasTime()) return { value, minimal: false };
          const candidate = move.apply(value, Math.max(0, to - run), to);
          if (candidate !== undefined && (await stillFails(candidate))) value = candidate;
        }
      }
    }
  }
  return { value, minimal: true };
}
