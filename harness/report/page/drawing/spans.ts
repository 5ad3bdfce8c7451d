import { type Html, html } from '../html';

export interface Span<T> {
  thing: T;
  /** Wraps the thing's shape in what tells the player when to show it. */
  during(shape: Html): Html;
}

/** Each thing once, however many frames hold it, so that a long call makes no large page. */
export function spans<F extends { step: number }, T>(
  frames: F[],
  thingsIn: (frame: F) => T[],
): Span<T>[] {
  /** `flips` are the steps at which it comes and goes, in turn. */
  const seen = new Map<string, { thing: T; flips: number[] }>();
  for (const frame of frames) {
    const present = new Map(thingsIn(frame).map((thing) => [JSON.stringify(thing), thing]));
    for (const [key, thing] of present) if (!seen.has(key)) seen.set(key, { thing, flips: [] });
    for (const [key, { flips }] of seen)
      if (present.has(key) !== isOn(flips)) flips.push(frame.step);
  }
  return [...seen.values()].map(({ thing, flips }) => ({
    thing,
    during: (shape) =>
      flips.length === 1 && flips[0] === 0
        ? shape
        : html`<g data-flips="${flips.join(' ')}"${!isOn(flips) && html` hidden`}>${shape}</g>`,
  }));
}

function isOn(flips: number[]): boolean {
  return flips.length % 2 === 1;
}
