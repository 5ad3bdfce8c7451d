import type { Graph } from '../../../../cases/graph';
import type { SketchedNode } from './sketch';

export interface Point {
  x: number;
  y: number;
}

/** How many nodes are drawn for one original, and how many that stand for none. */
export const MOST_SEATS = 4;

const GAP = { inRing: 66, inSmallRing: 92, outwards: 64, inRow: 110 };

/**
 * Gives each node one place for a whole call. The input's nodes sit in a ring, where no link crosses
 * a node. A copy sits where its original does, further copies behind it, and the rest in a row below.
 */
export class Seats {
  private readonly ring: number[];

  constructor(graph: Graph, part: number[]) {
    this.ring = depthFirst(graph, part);
  }

  assign(nodes: SketchedNode[]): Map<string, Point> {
    const queues = new Map<number | undefined, Set<string>>();
    const isShared = ({ mark }: SketchedNode): number => Number(mark === 'shared');
    for (const { id, original } of nodes.toSorted((a, b) => isShared(a) - isShared(b)))
      queues.set(original, (queues.get(original) ?? new Set<string>()).add(id));
    const first = (original?: number): string[] =>
      [...(queues.get(original) ?? [])].slice(0, MOST_SEATS);

    const seats = new Map<string, Point>();
    for (const original of this.ring)
      first(original).forEach((id, rank) => seats.set(id, this.of(original, rank)));
    const taken = [...seats.values(), ...this.ring.map((original) => this.of(original))];
    const y = taken.length > 0 ? Math.max(...taken.map(({ y }) => y)) + GAP.inSmallRing : 0;
    first(undefined).forEach((id, index, { length }) =>
      seats.set(id, { x: (index - (length - 1) / 2) * GAP.inRow, y }),
    );
    return seats;
  }

  of(original: number, rank = 0): Point {
    const { length } = this.ring;
    const index = this.ring.indexOf(original);
    const back = rank * GAP.outwards;
    if (length <= 2) return { x: (index - (length - 1) / 2) * GAP.inSmallRing, y: back };
    const least = GAP.inSmallRing / Math.SQRT2;
    const radius = Math.max(least, GAP.inRing / 2 / Math.sin(Math.PI / length)) + back;
    const angle = (Math.PI * (2 * index - 1)) / length;
    return { x: radius * Math.sin(angle), y: -radius * Math.cos(angle) };
  }
}

/** In this order around a ring, the links of a path, a cycle or a tree do not cross. */
function depthFirst(graph: Graph, part: number[]): number[] {
  const sorted = part.toSorted((a, b) => a - b);
  const order = new Set<number>();
  const visit = (id: number): void => {
    if (order.has(id)) return;
    order.add(id);
    sorted.filter((next) => graph[id].includes(next + 1)).forEach(visit);
  };
  sorted.forEach(visit);
  return [...order];
}
