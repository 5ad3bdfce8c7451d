import type { Graph } from '../../../cases/graph';
import { GRAPH_MOVES } from './graph-moves';
import type { Move } from './shrink';

/** The last call is the one that fails, and stays. */
const removeCalls: Move<Graph[]> = {
  parts: (calls) => calls.length - 1,
  apply: (calls, from, to) =>
    to - from < calls.length - 1 ? calls.toSpliced(from, to - from) : undefined,
};

/** Applies a move within whichever graph a run of parts ends in. */
function inOneGraph(move: Move<Graph>): Move<Graph[]> {
  return {
    parts: (calls) => calls.reduce((sum, graph) => sum + move.parts(graph), 0),
    apply(calls, from, to) {
      let index = 0;
      let offset = 0;
      while (offset + move.parts(calls[index]) < to) offset += move.parts(calls[index++]);
      const simpler = move.apply(calls[index], Math.max(0, from - offset), to - offset);
      return simpler && calls.with(index, simpler);
    },
  };
}

/** Moves for a sequence of two or more calls: fewer of them, then smaller graphs in them. */
export const SEQUENCE_MOVES: Move<Graph[]>[] = [removeCalls, ...GRAPH_MOVES.map(inOneGraph)];
