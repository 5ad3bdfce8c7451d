import {
  type Edge,
  type Graph,
  range,
  reachable,
  renumber,
  sortNeighbors,
} from '../../../cases/graph';
import type { Move } from './shrink';

/** Drops what a removal has cut off from node 1. */
function connectedPart(graph: Graph): Graph {
  return renumber(
    graph,
    reachable(graph).sort((a, b) => a - b),
  );
}

function nodesOutside(graph: Graph, from: number, to: number): number[] {
  return [...range(1, from), ...range(to + 1, graph.length)];
}

/** Each pair of linked nodes once, whichever way and however often they are linked. */
function edgesOf(graph: Graph): Edge[] {
  const edges = new Map<number, Edge>();
  graph.forEach((row, index) => {
    for (const next of row) edges.set(edgeKey(graph, index + 1, next), [index + 1, next]);
  });
  return [...edges.values()];
}

function edgeKey(graph: Graph, a: number, b: number): number {
  return Math.min(a, b) * graph.length + Math.max(a, b);
}

const removeNodes: Move<Graph> = {
  parts: (graph) => graph.length,
  apply: (graph, from, to) => connectedPart(renumber(graph, nodesOutside(graph, from, to))),
};

const removeEdges: Move<Graph> = {
  parts: (graph) => edgesOf(graph).length,
  apply(graph, from, to) {
    const gone = new Set(
      edgesOf(graph)
        .slice(from, to)
        .map(([a, b]) => edgeKey(graph, a, b)),
    );
    return connectedPart(
      graph.map((row, index) => row.filter((next) => !gone.has(edgeKey(graph, index + 1, next)))),
    );
  },
};

/** Hands a node's links to its first neighbour, and leaves it with none. */
function absorbed(graph: Graph, node: number): Graph {
  const [heir] = graph[node - 1];
  const rows = graph.map((row) => row.map((next) => (next === node ? heir : next)));
  rows[heir - 1] = rows[heir - 1].concat(rows[node - 1]).filter((next) => next !== heir);
  return rows.map((row) => [...new Set(row)]);
}

/** Takes out one node without cutting the graph, which is how a path or a cycle gets shorter. */
function contraction(order: (graph: Graph, node: number) => number[]): Move<Graph> {
  return {
    parts: (graph) => graph.length,
    apply(graph, from, node) {
      if (node - from > 1 || graph[node - 1].length === 0) return undefined;
      return connectedPart(renumber(absorbed(graph, node), order(graph, node)));
    },
  };
}

const contractAndCloseUp = contraction((graph, node) => nodesOutside(graph, node - 1, node));

/** The last node takes the free number, so all others keep theirs: a failure may hang on a value. */
const contractAndFillIn = contraction(({ length }, node) =>
  range(1, length - 1).map((each) => (each === node ? length : each)),
);

/** Makes a graph easier to read. It only ever goes down in text order, so it cannot go in circles. */
function tidying(tidy: (graph: Graph) => Graph): Move<Graph> {
  return {
    parts: () => 1,
    apply(graph) {
      const tidier = tidy(graph);
      const [was, now] = [graph.flat(), tidier.flat()];
      const differs = was.findIndex((next, index) => next !== now[index]);
      return now[differs] < was[differs] ? tidier : undefined;
    },
  };
}

/** Each of these turns a legal graph into a legal graph. */
export const GRAPH_MOVES: Move<Graph>[] = [
  removeNodes,
  removeEdges,
  contractAndCloseUp,
  contractAndFillIn,
  tidying((graph) => sortNeighbors(renumber(graph, reachable(graph)))),
  tidying(sortNeighbors),
];
