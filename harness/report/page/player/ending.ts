import type { Graph } from '../../../../cases/graph';
import type { Replay } from '../../../check/failure';
import { surplus } from '../../../judge/rules/links';
import type { Ref } from '../../../runner/observation';
import { MOST_SEATS } from '../drawing/seats';
import { linksFrom, type Sketch, type SketchedNode } from '../drawing/sketch';
import { Heap, idOf } from './heap';

/** How a call turns out. A node is placed, and found wanting, by what becomes of it. */
export interface Ending {
  heap: Heap;
  /** What it returned, if it did, and all that this reaches. */
  result?: Ref;
  kept: Set<Ref>;
  /** The made nodes that there is room to draw. */
  cast: number[];
}

export function endingOf(graph: Graph, part: number[], { steps, cut }: Replay): Ending {
  const heap = new Heap(graph);
  for (const step of steps) heap.follow(step);
  const last = steps.at(-1);
  const result: Ref | undefined = !cut && last?.type === 'return' ? last.value : undefined;
  const kept = heap.reach(result === undefined ? [] : [result]);
  const made = [...heap.names.made.keys()];
  // One seat is left for the original itself, should it be shared.
  const cast = [...part, undefined].flatMap((original) =>
    made.filter((node) => heap.originalOf(node) === original).slice(0, MOST_SEATS - 1),
  );
  return { heap, result, kept, cast };
}

/** What the call will never have made or linked. */
export function missingParts({ heap, kept, cast }: Ending, part: number[], made: number[]): Sketch {
  const standIns = [
    ...cast.filter((node) => kept.has(node)),
    ...part.filter((node) => kept.has(node)),
    ...cast,
  ];
  const standIn = (original: number): number | undefined =>
    standIns.find((node) => heap.originalOf(node) === original);
  const idFor = (original: number): string => idOf(standIn(original) ?? `no ${original}`);
  const nodes = part
    .filter((original) => standIn(original) === undefined)
    .map((original): SketchedNode => ({
      id: idFor(original),
      original,
      label: `${original + 1}`,
      mark: 'missing',
    }));
  const links = made.flatMap((node) => {
    const original = heap.originalOf(node);
    if (original === undefined || !kept.has(node)) return [];
    const listed = heap.items(node).map((item) => heap.originalOf(item));
    const lacking = surplus(heap.originalItems(original), listed) as number[];
    return linksFrom(idOf(node), lacking.map(idFor), 'missing');
  });
  return { nodes, links };
}
