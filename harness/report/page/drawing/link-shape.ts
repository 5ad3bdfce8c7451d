import { type Html, html } from '../html';
import { RADIUS } from './node-shape';
import type { Point } from './seats';
import type { SketchedLink } from './sketch';

/** How far the middle of a link may swing out, to pass the nodes that lie in its way. */
const SWINGS = [0, 11, -11, 20, -20, 32, -32, 46, -46];
const CLEARANCE = RADIUS + 6;
const BARB = { length: 7, angle: 0.42 };

/** An arrow. Those of an edge's two ends share a line, but a marked one swings out beside it. */
export function linkShape(link: SketchedLink, seats: Map<string, Point>, worded: boolean): Html {
  const { mark } = link;
  const [from, to] = [seats.get(link.from)!, seats.get(link.to)!];
  const { start, control, end, middle } =
    from === to ? loop(from) : arc(from, to, [...seats.values()], !!mark);
  const back = Math.atan2(control.at(-1)!.y - end.y, control.at(-1)!.x - end.x);
  const barbs = [-1, 1].map((side) => step(end, back + side * BARB.angle, BARB.length));
  return html`<g class="link${mark && ` marked ${mark}`}" data-link="${link.from} ${link.to}">${[
    html`<path d="M${text(start)}${from === to ? 'C' : 'Q'}${text(...control, end)}"/>`,
    html`<path class="head" d="M${text(end, ...barbs)}Z"/>`,
    mark &&
      worded &&
      html`<text class="word" transform="translate(${text(middle)})">${mark}</text>`,
  ]}</g>`;
}

interface Curve {
  start: Point;
  control: Point[];
  end: Point;
  /** Where its word goes. */
  middle: Point;
}

function arc(from: Point, to: Point, seats: Point[], mustSwing: boolean): Curve {
  const across = heading(from, to) + Math.PI / 2;
  const swung = (by: number): Point => step(between(from, to, 0.5), across, by);
  const others = seats.filter((seat) => seat !== from && seat !== to);
  const isClear = (swing: number): boolean =>
    [1, 2, 3, 4, 5, 6, 7, 8, 9].every((tenth) => {
      const [control, share] = [swung(2 * swing), tenth / 10];
      const { x, y } = between(between(from, control, share), between(control, to, share), share);
      return others.every((seat) => Math.hypot(seat.x - x, seat.y - y) > CLEARANCE);
    });
  const swings = SWINGS.slice(mustSwing ? 1 : 0);
  const swing = swings.find(isClear) ?? swings[0];
  const control = swung(2 * swing);
  const rim = (centre: Point): Point => step(centre, heading(centre, control), RADIUS + 3);
  return {
    start: rim(from),
    control: [control],
    end: rim(to),
    middle: swung(swing + 8 * Math.sign(swing)),
  };
}

function loop(centre: Point): Curve {
  const outwards = centre.x < 0 ? Math.PI : 0;
  const at = (turn: number, far: number): Point => step(centre, outwards + turn, far);
  const rim = RADIUS + 2;
  return {
    start: at(-0.5, rim),
    control: [at(-0.6, 52), at(0.6, 52)],
    end: at(0.5, rim),
    middle: step(at(0, 28), Math.PI / 2, 22),
  };
}

function heading(from: Point, to: Point): number {
  return Math.atan2(to.y - from.y, to.x - from.x);
}

function step({ x, y }: Point, angle: number, far: number): Point {
  return { x: x + far * Math.cos(angle), y: y + far * Math.sin(angle) };
}

function between(a: Point, b: Point, share: number): Point {
  return { x: a.x + (b.x - a.x) * share, y: a.y + (b.y - a.y) * share };
}

function text(...points: Point[]): string {
  return points.flatMap(({ x, y }) => [x, y].map((each) => +each.toFixed(1))).join(' ');
}
