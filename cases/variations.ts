/** Ways to break one of the kata's rules in a legal graph, and no other. */
import type { Case } from './case';
import { type Graph, reachable } from './graph';
import type { Random } from './random';

export function startingElsewhere(graph: Graph, random: Random): Case {
  return { graph, start: random.between(Math.min(2, graph.length), graph.length) };
}

/** Values that break a test for truth, an array index, or arithmetic in a narrower integer. */
export function withAwkwardValues(graph: Graph, random: Random, largest: number): Case {
  const wrap = largest > 2 ** 32 ? 2 ** 32 : 2 ** 16;
  const awkward = [0, -1, wrap, largest, 1, wrap + 1, wrap / 2, 101];
  const values = graph.map((_, index) => awkward[index] ?? (index % 2 ? -index : 1000 * index));
  return { graph, values: random.shuffled(values) };
}

/** Node 1 keeps its value, and each value is that of some node of a legal graph. */
export function withRepeatedValues(graph: Graph, random: Random): Case {
  const kinds = random.between(1, Math.max(1, graph.length - 1));
  return { graph, values: graph.map((_, index) => (index === 0 ? 1 : random.between(1, kinds))) };
}

function insertAnywhere(row: number[], node: number, random: Random): number[] {
  return row.toSpliced(random.between(0, row.length), 0, node);
}

export function withSelfLoops(graph: Graph, random: Random): Case {
  const surely = random.between(1, graph.length);
  const loops = (node: number): boolean => node === surely || random.fraction() < 0.3;
  return {
    graph: graph.map((row, index) =>
      loops(index + 1) ? insertAnywhere(row, index + 1, random) : row,
    ),
  };
}

export function withParallelEdges(graph: Graph, random: Random): Case {
  const rows = [...graph];
  graph.forEach((row, index) => {
    if (row.length === 0 || (index > 0 && random.fraction() < 0.7)) return;
    const other = random.pick(row);
    rows[index] = insertAnywhere(rows[index], other, random);
    rows[other - 1] = insertAnywhere(rows[other - 1], index + 1, random);
  });
  return { graph: rows };
}

/** Keeps the links that lead away from node 1, so that it still reaches all, and few of the rest. */
export function withOneWayEdges(graph: Graph, random: Random): Case {
  const turn = new Map(reachable(graph).map((node, index) => [node, index]));
  const stays = (from: number, to: number): boolean =>
    turn.get(from)! < turn.get(to)! || random.fraction() < 0.3;
  return { graph: graph.map((row, index) => row.filter((next) => stays(index + 1, next))) };
}
