import type * as PlotModule from '@observablehq/plot' with { 'resolution-mode': 'import' };
import { range } from '../../cases/graph';
import { printable } from '../../harness/text/printable';
import { titleOf } from '../report/tables';
import { bytes, duration } from '../report/units';
import type { Scaling, Span, Timing } from '../results';
import { Html, html } from '../../harness/report/page/html';

type Plot = typeof PlotModule;

/** Narrow enough for a phone. A wide screen shows several side by side. */
const WIDTH = 350;
const ROW_HEIGHT = 22;
const NAME = { width: 122, letters: 19 };

const AXIS_ROOM = 1.5;

const ACCENT = 'var(--accent)';
const MUTED = 'var(--muted)';

/** Cuts the middle out of a long name, since names often differ only at the end. */
function shorten(name: string): string {
  const letters = [...printable(name)];
  const half = (NAME.letters - 1) / 2;
  return (
    letters.length > NAME.letters
      ? [...letters.slice(0, half), '…', ...letters.slice(-half)]
      : letters
  ).join('');
}

/** A logarithmic axis that just holds the spans, with at most so many round ticks. */
function timeAxis(spans: Span[], most: number): PlotModule.ScaleOptions {
  const low = Math.min(...spans.map((span) => span.low)) / AXIS_ROOM;
  const high = Math.max(...spans.map((span) => span.high)) * AXIS_ROOM;
  const multiples = (steps: number[]): number[] =>
    range(0, 12)
      .flatMap((power) => steps.map((step) => step * 10 ** power))
      .filter((tick) => low <= tick && tick <= high);
  const round = multiples([1]).length >= 2 ? multiples([1]) : multiples([1, 2, 5]);
  const ticks = round.filter((_, index) => index % Math.ceil(round.length / most) === 0);
  return { type: 'log', domain: [low, high], ticks, tickFormat: duration, grid: true, label: null };
}

function pointsOf({ name, growth }: Scaling): (Span & { name: string })[] {
  return growth.flatMap((point) => ('failed' in point ? [] : { ...point, name }));
}

/** Draws to SVG here and now, so that the page needs no script. No meaning rests on colour alone. */
export class Charts {
  private constructor(
    private readonly Plot: Plot,
    private readonly document: PlotModule.PlotOptions['document'],
  ) {}

  static async load(): Promise<Charts> {
    const [Plot, { parseHTML }] = await Promise.all([
      import('@observablehq/plot'),
      import('linkedom'),
    ]);
    return new Charts(Plot, parseHTML('<html></html>').document);
  }

  /** A dot for each time, on a bar for its interval. A baseline's dot is hollow. */
  speed(title: string, timings: Timing[]): Html {
    const { Plot } = this;
    const y = (_: Timing, index: number): number => index;
    const stroke = ({ baseline }: Timing): string => (baseline ? MUTED : ACCENT);
    const text = ({ nsPerClone, rank }: Timing): string =>
      duration(nsPerClone) + (rank ? `  #${rank}` : '');
    return this.rows(title, timings, {
      marginRight: 78,
      x: timeAxis(timings, 3),
      marks: [
        Plot.ruleY(timings, { y, x1: 'low', x2: 'high', stroke, marker: 'tick' }),
        Plot.dot(timings, {
          y,
          x: 'nsPerClone',
          r: 2.5,
          stroke,
          fill: ({ baseline }) => (baseline ? 'var(--paper)' : ACCENT),
        }),
        Plot.text(timings, { y, text, frameAnchor: 'right', textAnchor: 'start', dx: 10 }),
      ],
    });
  }

  /** One contestant's line, over the faint lines of all the others. */
  growth(subject: Scaling, all: Scaling[]): Html {
    const { Plot } = this;
    const line = { x: 'nodes', y: 'nsPerClone' };
    const failures = subject.growth.filter((point) => 'failed' in point);
    return this.draw(`Growth of ${subject.name}`, {
      height: 190,
      marginLeft: 52,
      marginRight: 24,
      marginBottom: 36,
      x: {
        type: 'log',
        domain: [100, 1e6],
        ticks: [100, 1e3, 1e4, 1e5, 1e6],
        tickFormat: '~s',
        label: 'nodes',
        labelArrow: 'none',
        labelAnchor: 'center',
      },
      y: timeAxis(all.flatMap(pointsOf), 5),
      marks: [
        Plot.line(all.flatMap(pointsOf), {
          ...line,
          z: 'name',
          stroke: MUTED,
          strokeOpacity: 0.25,
          strokeWidth: 1,
        }),
        Plot.line(pointsOf(subject), { ...line, stroke: ACCENT, strokeWidth: 2, marker: 'dot' }),
        Plot.text(failures, { x: 'nodes', frameAnchor: 'top', text: () => '✗', fontSize: 14 }),
        Plot.text(failures, { x: 'nodes', frameAnchor: 'top', text: 'failed', dy: -13 }),
      ],
    });
  }

  /** An outline for all that a clone allocates, filled as far as its copy keeps it. */
  memory(scaling: Scaling[]): Html {
    const { Plot } = this;
    const rows = scaling
      .flatMap((each) => (each.memory ? { ...each, ...each.memory } : []))
      .sort((a, b) => a.allocated - b.allocated);
    const y = (_: unknown, index: number): number => index;
    return this.rows('Memory for one clone', rows, {
      marginRight: 56,
      x: { ticks: 3, tickFormat: bytes, grid: true, label: null },
      marks: [
        Plot.barX(rows, { y, x: 'retained', fill: ACCENT, inset: 2 }),
        Plot.barX(rows, { y, x: 'allocated', fill: 'none', stroke: ACCENT, inset: 2 }),
        Plot.text(rows, {
          y,
          text: ({ allocated }) => bytes(allocated),
          frameAnchor: 'right',
          textAnchor: 'start',
          dx: 8,
        }),
      ],
    });
  }

  private rows(
    title: string,
    rows: { name: string; baseline: boolean }[],
    options: PlotModule.PlotOptions,
  ): Html {
    const tickFormat = (index: number): string => shorten(titleOf(rows[index]));
    return this.draw(title, {
      height: ROW_HEIGHT * rows.length + 30,
      marginTop: 4,
      marginBottom: 26,
      marginLeft: NAME.width,
      y: { type: 'band', domain: [...rows.keys()], tickFormat, tickSize: 0, label: null },
      ...options,
    });
  }

  private draw(title: string, options: PlotModule.PlotOptions): Html {
    const svg = this.Plot.plot({
      ...options,
      width: WIDTH,
      document: this.document,
      color: { type: 'identity' },
    });
    return html`<div role="img" aria-label="${title}">${new Html(svg.outerHTML)}</div>`;
  }
}
