/** A chart with a row for each name. The browser lays it out, so any name fits on any screen. */
import { type Content, Html, html } from '../../harness/report/page/html';

export interface Row {
  name: Content;
  /** Shapes of SVG, placed across by `percent`. */
  marks: Html;
  text: string;
}

export interface Tick {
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

export function percent(share: number): string {
  return `${(100 * share).toFixed(2)}%`;
}

export function rowChart(title: string, rows: Row[], ticks: Tick[]): Html {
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
