import type { Graph } from '../../../../cases/graph';
import type { Replay } from '../../../check/failure';
import type { Ref } from '../../../runner/observation';
import { MOST_SEATS } from '../drawing/seats';
import type { Frame } from '../drawing/sketch';
import { Heap } from './heap';
import { type Ending, Sketcher } from './sketcher';

/** A frame for each step that changes the drawing of `part` of the graph. */
export function film(graph: Graph, part: number[], replay: Replay): Frame[] {
  const { steps, wrongAt } = replay;
  const last = steps.length - 1;
  const heap = new Heap(graph);
  const ending = endingOf(graph, part, replay);
  const sketcher = new Sketcher(heap, part, ending);
  // Until the call goes wrong or ends, what it has not done is only still to come.
  const judgedFrom = wrongAt ?? last;
  return steps.flatMap((each, step) => {
    if (!heap.follow(each) && ![0, judgedFrom, last].includes(step)) return [];
    return { step, ...sketcher.sketch({ isJudged: step >= judgedFrom, isOver: step === last }) };
  });
}

function endingOf(graph: Graph, part: number[], { steps, cut }: Replay): Ending {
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
