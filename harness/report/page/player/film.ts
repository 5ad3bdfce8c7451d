import type { Graph } from '../../../../cases/graph';
import type { Replay } from '../../../check/failure';
import type { Frame } from '../drawing/sketch';
import { endingOf } from './ending';
import { Heap } from './heap';
import { Sketcher } from './sketcher';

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
