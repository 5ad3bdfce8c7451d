/** Charts with a row for each name. The browser lays them out, so any name fits on any screen. */
import { type Content, Html, html } from '../../harness/report/page/html';
import { titleOf } from '../report/tables';
import { bytes, withInterval } from '../report/units';
import type { Scaling } from '../results';
import type { Estimate } from '../statistics';

interface Row {
  name: Content;
  /** Shapes of SVG, placed across by `percent`. */
  marks: Html;
  text: string;
}

interface Tick {
  /** From 0 at the left to 1 at the right. */
  at: number;
  label: string;
}

export const ROW_CHART_STYLE = new Html(`<style>
.rows { display: grid; grid-template-columns: fit-content(30%) 1fr max-content; column-gap: 1.4rem; margin: 0.8rem 0; font-size: 0.9rem; }
.rows > div { display: grid; grid-column: 1 / -1; grid-template-columns: subgrid; align-items: center; }
.rows > div:not(.axis):hover { background: var(--panel); }
.rows .track { position: relative; align-self: stretch; min-height: 1.6rem; }
.rows svg { position: absolute; width: 100%; height: 100%; overflow: visible; fill: var(--accent); stroke: var(--accent); }
.rows .rule { stroke: var(--line); }
.rows .axis text { fill: var(--muted); stroke: none; font-size: 0.75rem; text-anchor: middle; }
.rows small { color: var(--muted); font-size: inherit; }
.rows .value { font-variant-numeric: tabular-nums; white-space: nowrap; }
@media (max-width: 50rem) {
  .rows { grid-template-columns: 1fr max-content; column-gap: 0.8rem; font-size: 0.85rem; }
  .rows .track { grid-area: 2 / 1 / 3 / -1; min-height: 1.1rem; margin: 0 0.8rem 0.4rem; }
  .rows .value { align-self: end; text-align: right; }
}
</style>`);

/** A longer chart has its axis at the top too. */
const ROWS_IN_SIGHT = 10;

function percent(share: number): string {
  return `${(100 * share).toFixed(2)}%`;
}

function rowChart(title: string, rows: Row[], ticks: Tick[]): Html {
  const line = (name: Content, marks: Content, text: string): Html =>
    html`<span class="name">${name}</span><span class="track"><svg aria-hidden="true">${marks}</svg></span><span class="value">${text}</span>`;
  const rules = ticks.map(
    ({ at }) => html`<line class="rule" x1="${percent(at)}" x2="${percent(at)}" y2="100%"/>`,
  );
  const labels = ticks.map(
    ({ at, label }) => html`<text x="${percent(at)}" y="70%">${label}</text>`,
  );
  const axis = html`<div class="axis">${line('', labels, '')}</div>`;
  const body = rows.map(
    ({ name, marks, text }) => html`<div>${line(name, [rules, marks], text)}</div>`,
  );
  return html`<div class="rows" role="group" aria-label="${title}">${rows.length > ROWS_IN_SIGHT && axis}${body}${axis}</div>`;
}

export interface Ratio {
  name: Content;
  ratio: Estimate;
}

/** The axis reaches at least this far each way, so that a tie looks like one. */
const LEAST = { low: 0.97, high: 1.25 };

/** A wide interval may stretch the axis only this far beyond the dots. */
const OVERHANG = 1.25;

const ROUND_RATIOS = [1, 1.1, 1.25, 1.5, 2, 3, 4, 5, 6, 8, 10, 20, 50, 100, 200, 500, 1000];

/** A baseline may be faster than the fastest attempt. */
const ROUND_RATIOS_BELOW = [0.9, 0.8, 0.7, 0.5, 0.3, 0.2, 0.1, 0.05, 0.02, 0.01, 0.001];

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
  for (const ratio of [...ROUND_RATIOS, ...ROUND_RATIOS_BELOW]) {
    const at = place(ratio);
    const hasRoom = ticks.every((tick) => Math.abs(tick.at - at) >= LEAST_TICK_GAP);
    if (low <= ratio && ratio <= high && hasRoom) ticks.push({ at, label: `${ratio}×` });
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

export function memoryChart(scaling: Scaling[]): Html | false {
  const measured = scaling
    .map((each) => ({
      name: titleOf(each),
      kept: each.memory?.retained ?? 0,
      all: Math.max(each.memory?.allocated ?? 0, each.memory?.retained ?? 0),
    }))
    .filter(({ all }) => all > 0)
    .sort((a, b) => a.all - b.all);
  if (measured.length === 0) return false;
  const most = measured.at(-1)!.all;
  const bar = (amount: number, opacity: number): Html =>
    html`<rect y="25%" height="50%" width="${percent(amount / most)}" fill-opacity="${opacity}"/>`;
  const rows = measured.map(({ name, kept, all }) => ({
    name,
    marks: html`${bar(all, 0)}${bar(kept, 1)}`,
    text: bytes(all),
  }));
  return rowChart('Memory for one clone', rows, []);
}
