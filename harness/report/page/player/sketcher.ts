import { surplus } from '../../../judge/rules/links';
import type { Ref } from '../../../runner/observation';
import {
  type Frame,
  linksFrom,
  type Sketch,
  type SketchedLink,
  type SketchedNode,
} from '../drawing/sketch';
import { type Ending, missingParts } from './ending';
import { type Heap, idOf, withPrimes } from './heap';

/** Sketches a heap as it now is, with what is wrong in it marked. */
export class Sketcher {
  constructor(
    private readonly heap: Heap,
    private readonly part: number[],
    private readonly ending: Ending,
  ) {}

  sketch({ isJudged, isOver }: { isJudged: boolean; isOver: boolean }): Omit<Frame, 'step'> {
    const { heap, part, ending } = this;
    const made = ending.cast.filter((node) => heap.names.made.has(node));
    const result = isOver && typeof ending.result === 'number' ? ending.result : undefined;
    const isDrawn = (node: number): boolean => part.includes(node) || made.includes(node);
    const inCopy = heap.reach(result === undefined ? made : [...made, result], isDrawn);
    const drawn = [...inCopy].filter((ref) => typeof ref === 'string' || isDrawn(ref));
    const nodes = drawn.map((ref) => ({ ...this.node(ref), returned: ref === result }));
    const links = drawn.flatMap((ref) => (typeof ref === 'string' ? [] : this.links(ref)));
    const lost =
      isJudged && ending.result !== undefined
        ? missingParts(ending, part, made)
        : { nodes: [], links: [] };
    return {
      input: this.input(inCopy),
      copy: { nodes: [...nodes, ...lost.nodes], links: [...links, ...lost.links] },
    };
  }

  private input(inCopy: Set<Ref>): Sketch {
    const { heap, part } = this;
    const sketches = part.map((node): Sketch => {
      const [id, value] = [idOf(node), heap.valueOf(node)];
      const [now, before] = [heap.items(node).map(idOf), heap.originalItems(node).map(idOf)];
      const isChanged = value !== node + 1 || now.join() !== before.join();
      const mark = isChanged ? 'changed' : inCopy.has(node) ? 'shared' : undefined;
      const extra = surplus(now, before);
      const links = [
        ...linksFrom(id, surplus(now, extra)),
        ...linksFrom(id, extra, 'extra'),
        ...linksFrom(id, surplus(before, now), 'missing'),
      ];
      return { nodes: [{ id, original: node, label: String(value), mark }], links };
    });
    return {
      nodes: sketches.flatMap(({ nodes }) => nodes),
      links: sketches.flatMap(({ links }) => links),
    };
  }

  private node(ref: Ref): SketchedNode {
    const { heap } = this;
    const [id, original] = [idOf(ref), this.ending.heap.originalOf(ref)];
    if (typeof ref === 'string') return { id, label: ref, mark: 'wrong' };
    const made = heap.names.made.get(ref);
    if (!made) return { id, original, label: `${ref + 1}*`, mark: 'shared' };
    if (original === undefined) return { id, label: String(made.value), mark: 'wrong' };
    const earlier = made.original === undefined ? 0 : made.earlier;
    const mark = heap.borrowers.has(ref) ? 'shared-list' : earlier > 0 ? 'duplicate' : undefined;
    return { id, original, label: withPrimes(made.value, earlier), mark };
  }

  /** A link is extra when the original has none like it left to match. */
  private links(node: number): SketchedLink[] {
    const { heap } = this.ending;
    const original = heap.originalOf(node);
    const unmatched = original === undefined ? undefined : heap.originalItems(original);
    const [right, extra]: string[][] = [[], []];
    for (const item of this.heap.items(node)) {
      const target = heap.originalOf(item);
      const match = target === undefined ? undefined : unmatched?.indexOf(target);
      if (match !== undefined && match >= 0) unmatched!.splice(match, 1);
      (match === -1 ? extra : right).push(idOf(item));
    }
    return [...linksFrom(idOf(node), right), ...linksFrom(idOf(node), extra, 'extra')];
  }
}
