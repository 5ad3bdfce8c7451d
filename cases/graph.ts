/** An adjacency list: row i - 1 holds the neighbours of node i. `[]` is the empty graph. */
export type Graph = number[][];

export type Edge = [number, number];

/** The most nodes a legal graph has. */
export const MAX_NODES = 100;

/** The integers from `first` to `last`, both included. */
export function range(first: number, last: number): number[] {
  const numbers: number[] = [];
  for (let number = first; number <= last; number++) numbers.push(number);
  return numbers;
}

/**
 * Each row is cut to its final size. One that grows by `push` takes three times the memory, and one
 * from `new Array` is slow to write as JSON.
 */
export function fromEdges(size: number, edges: Edge[]): Graph {
  const degrees = new Int32Array(size);
  for (const edge of edges) {
    degrees[edge[0] - 1]++;
    degrees[edge[1] - 1]++;
  }
  const longest = range(
    1,
    degrees.reduce((a, b) => Math.max(a, b), 0),
  );
  const graph = Array.from(degrees, (degree) => longest.slice(0, degree));
  const filled = new Int32Array(size);
  for (const edge of edges) {
    graph[edge[0] - 1][filled[edge[0] - 1]++] = edge[1];
    graph[edge[1] - 1][filled[edge[1] - 1]++] = edge[0];
  }
  return graph;
}

/** Counts the entries of all neighbour lists. An undirected edge is two links. */
export function countLinks(graph: Graph): number {
  return graph.reduce((sum, row) => sum + row.length, 0);
}

/** Nodes plus links: what the work of cloning a graph is proportional to. */
export function weigh(graph: Graph): number {
  return graph.length + countLinks(graph);
}

/** The nodes that can be reached from node 1, in breadth-first order. */
export function reachable(graph: Graph): number[] {
  if (graph.length === 0) return [];
  const seen = new Uint8Array(graph.length + 1);
  const queue = [1];
  seen[1] = 1;
  for (const node of queue) {
    for (const next of graph[node - 1]) {
      if (!seen[next]) queue.push(next);
      seen[next] = 1;
    }
  }
  return queue;
}

/** Keeps the nodes in `order`, and numbers them 1, 2, 3… as they stand there. */
export function renumber(graph: Graph, order: number[]): Graph {
  const label = new Int32Array(graph.length + 1);
  order.forEach((node, index) => (label[node] = index + 1));
  return order.map((node) => graph[node - 1].map((next) => label[next]).filter((next) => next > 0));
}

export function sortNeighbors(graph: Graph): Graph {
  return graph.map((row) => row.toSorted((a, b) => a - b));
}
