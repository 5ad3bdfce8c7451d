import { type Html, html } from '../html';
import type { Point } from './seats';
import type { SketchedNode } from './sketch';

export const RADIUS = 15;

const LONGEST = { label: 3, word: 18 };

const CIRCLE = html`<circle r="${RADIUS}"/>`;
const DIAMOND = html`<path d="M0-19 19 0 0 19-19 0Z"/>`;

/** Each mark has an outline of its own, and a word beside it. */
const MARKS: Record<NonNullable<SketchedNode['mark']>, { outline: Html; word: string }> = {
  shared: { outline: html`<circle r="17"/><circle r="13"/>`, word: 'shared' },
  'shared-list': { outline: html`<path d="M-9-16H9L18 0 9 16H-9L-18 0Z"/>`, word: 'shared list' },
  duplicate: { outline: html`<path d="M-14-14H14V14H-14Z"/>`, word: 'duplicate' },
  wrong: { outline: DIAMOND, word: 'wrong' },
  changed: { outline: DIAMOND, word: 'changed' },
  missing: { outline: CIRCLE, word: 'missing' },
};

/** A node that has no mark may have `aside` beside it. */
export function nodeShape(
  { id, label, mark, returned }: SketchedNode,
  at: Point,
  aside = '',
): Html {
  const fits = label.length <= LONGEST.label;
  const words = [
    !fits && (label.length > LONGEST.word ? `${label.slice(0, LONGEST.word)}…` : label),
    mark && MARKS[mark].word,
    returned && 'returned',
    !mark && aside,
  ].filter(Boolean);
  const isAbove = at.y <= 0;
  const y = (line: number): number =>
    isAbove ? -27 - 12 * (words.length - 1 - line) : 28 + 12 * line;
  return html`<g class="node${mark && ` marked ${mark}`}" data-node="${id}" transform="translate(${Math.round(at.x)} ${Math.round(at.y)})">${[
    html`<circle class="halo" r="23"/>`,
    mark ? MARKS[mark].outline : CIRCLE,
    html`<text>${fits ? label : '?'}</text>`,
    words.map((word, line) => html`<text class="word" y="${y(line)}">${word}</text>`),
  ]}</g>`;
}

/** The place where a copy is still to come. */
export function emptySeat({ x, y }: Point): Html {
  return html`<circle class="seat" cx="${Math.round(x)}" cy="${Math.round(y)}" r="${RADIUS - 2}"/>`;
}
