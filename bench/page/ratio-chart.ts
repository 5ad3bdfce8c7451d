import { type Content, type Html, html } from '../../harness/report/page/html';
import { withInterval } from '../report/units';
import type { Estimate } from '../statistics';
import { percent, rowChart, type Tick } from './row-chart';

export interface Ratio {
  name: Content;
  ratio: Estimate;
}

/** The axis reaches at least this far each way, so that a tie looks like one. */
const LEAST = { low: 0.97, high: 1.25 };

/** A wide interval may stretch the axis only this far beyond the dots. */
const OVERHANG = 1.25;

const ROUND_RATIOS = [1, 1.1, 1.25, 1.5, 2, 3, 4, 5, 6, 8, 10, 20, 50, 100, 200, 500, 1000];

/** As a share of the axis. A label needs this much on a phone. */
const LEAST_TICK_GAP = 0.11;

/** A dot for each ratio, on a bar for its interval. One beyond `most` gets an arrow at the edge. */
export function ratioChart(title: string, ratios: Ratio[], most = Infinity): Html {
  const shown = ratios.map(({ ratio }) => ratio).filter(({ value }) => value <= most);
  const low = Math.min(
    LEAST.low,
    ...shown.map((each) => Math.max(each.low, each.value / OVERHANG)),
  );
  const high = Math.max(
    LEAST.high,
    ...shown.map((each) => Math.min(each.high, each.value * OVERHANG)),
  );
  const place = (ratio: number): number => Math.log(ratio / low) / Math.log(high / low);
  const x = (ratio: number): string => percent(Math.min(1, Math.max(0, place(ratio))));
  const ticks: Tick[] = [];
  for (const ratio of ROUND_RATIOS.filter((each) => each <= high)) {
    const gap = place(ratio) - (ticks.at(-1)?.at ?? -Infinity);
    if (gap >= LEAST_TICK_GAP) ticks.push({ at: place(ratio), label: `${ratio}×` });
  }
  const marksFor = (ratio: Estimate): Html =>
    ratio.value > most
      ? html`<text x="100%" y="50%" text-anchor="end" dominant-baseline="central" stroke="none">off the scale →</text>`
      : html`<line x1="${x(ratio.low)}" x2="${x(ratio.high)}" y1="50%" y2="50%" stroke-width="10" stroke-opacity="0.35"/><circle cx="${x(ratio.value)}" cy="50%" r="3"/>`;
  const rows = ratios.map(({ name, ratio }) => ({
    name,
    marks: marksFor(ratio),
    text: withInterval(ratio),
  }));
  return rowChart(title, rows, ticks);
}
