import type * as PlotModule from '@observablehq/plot' with { 'resolution-mode': 'import' };
import { range } from '../../cases/graph';
import { Html, html } from '../../harness/report/page/html';
import { duration } from '../report/units';
import type { Scaling, Span } from '../results';

type Plot = typeof PlotModule;

/** Narrow enough for a phone. A wide screen shows several side by side. */
const WIDTH = 350;

const AXIS_ROOM = 1.5;

const ACCENT = 'var(--accent)';
const MUTED = 'var(--muted)';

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
export class GrowthCharts {
  private constructor(
    private readonly Plot: Plot,
    private readonly document: PlotModule.PlotOptions['document'],
  ) {}

  static async load(): Promise<GrowthCharts> {
    const [Plot, { parseHTML }] = await Promise.all([
      import('@observablehq/plot'),
      import('linkedom'),
    ]);
    return new GrowthCharts(Plot, parseHTML('<html></html>').document);
  }

  /** One contestant's line, over the faint lines of all the others. */
  draw(subject: Scaling, all: Scaling[]): Html {
    const { Plot } = this;
    const line = { x: 'nodes', y: 'nsPerClone' };
    const failures = subject.growth.filter((point) => 'failed' in point);
    const svg = Plot.plot({
      document: this.document,
      width: WIDTH,
      color: { type: 'identity' },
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
    return html`<div role="img" aria-label="Growth of ${subject.name}">${new Html(svg.outerHTML)}</div>`;
  }
}
