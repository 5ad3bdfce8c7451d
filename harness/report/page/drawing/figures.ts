import type { Graph } from '../../../../cases/graph';
import { withCommas } from '../../../../cases/size-limits';
import { type Content, type Html, html } from '../html';
import { linkShape } from './link-shape';
import { emptySeat, nodeShape } from './node-shape';
import { type Point, Seats } from './seats';
import type { Frame, Sketch } from './sketch';
import { spans } from './spans';

const MARGIN = { x: 44, y: 48 };
const SCALE = { least: 0.7, most: 1.35 };
const MOST_WORDED_LINKS = 6;

/**
 * The input beside the copy, as they are in the last frame. What the other frames hold is there too,
 * but hidden. `instead` is said in place of a drawing of the copy.
 */
export function figures(graph: Graph, part: number[], frames: Frame[], instead?: string): Html {
  const seats = new Seats(graph, part);
  const [input, copy] = (['input', 'copy'] as const).map((side) => {
    const sketches = frames.map((frame) => ({ ...frame[side], step: frame.step }));
    return { sketches, places: seats.assign(sketches.flatMap(({ nodes }) => nodes)) };
  });
  const box = boxAround([...input.places.values(), ...copy.places.values()]);
  // The input needs none of the room that the copy takes below it.
  const [, top, , height] = boxAround([...input.places.values()]);
  const inputHeight = top + height - box[1];
  const svg = (name: string, height: number, shapes: Content): Html =>
    html`<svg class="graph" role="img" aria-label="${name}" viewBox="${[...box.slice(0, 3), height].join(' ')}" width="${Math.round(box[2] * SCALE.most)}">${shapes}</svg>`;
  const beyond = (id: number): string => {
    const { length } = graph[id].filter((next) => !part.includes(next - 1));
    return length > 0 ? `+${withCommas(length)} more` : '';
  };
  const inputSide =
    graph.length === 0
      ? html`<p>the empty graph</p>`
      : svg('The input', inputHeight, shapes(input, beyond));
  const copySide =
    instead === undefined && part.length + copy.places.size > 0
      ? svg('The copy', box[3], [part.map((id) => emptySeat(seats.of(id))), shapes(copy)])
      : html`<p>${instead ?? 'no node'}</p>`;
  const note =
    part.length < graph.length &&
    html`<p class="aside">Drawn: ${part.length} of ${withCommas(graph.length)} nodes, around node ${part[0] + 1}. A number with a plus counts a node's other neighbours.</p>`;
  return html`<div class="pair" style="--least: ${Math.round(box[2] * SCALE.least)}px">
<figure><figcaption>Input</figcaption>${inputSide}</figure>
<figure><figcaption>Your copy</figcaption>${copySide}</figure>
</div>${note}`;
}

interface Side {
  sketches: (Sketch & { step: number })[];
  places: Map<string, Point>;
}

function shapes({ sketches, places }: Side, aside?: (original: number) => string): Content {
  const links = spans(sketches, ({ links }) =>
    links.filter(({ from, to }) => places.has(from) && places.has(to)),
  );
  const nodes = spans(sketches, ({ nodes }) => nodes.filter(({ id }) => places.has(id)));
  const areFew = links.filter(({ thing }) => thing.mark).length <= MOST_WORDED_LINKS;
  // A missing node has the word already.
  const lost = nodes.flatMap(({ thing }) => (thing.mark === 'missing' ? thing.id : []));
  return [
    links.map(({ thing, during }) =>
      during(linkShape(thing, places, areFew && !lost.includes(thing.to))),
    ),
    nodes.map(({ thing, during }) =>
      during(nodeShape(thing, places.get(thing.id)!, aside?.(thing.original!))),
    ),
  ];
}

function boxAround(points: Point[]): number[] {
  const [[left, width], [top, height]] = (['x', 'y'] as const).map((axis) => {
    const all = [0, ...points.map((point) => point[axis])];
    const least = Math.min(...all) - MARGIN[axis];
    return [least, Math.max(...all) + MARGIN[axis] - least];
  });
  return [left, top, width, height].map(Math.round);
}
