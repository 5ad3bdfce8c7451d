import { type Edge, range } from './graph';

/** Every pair among the nodes `first` to `last`. */
export function allPairs(first: number, last: number): Edge[] {
  const pairs: Edge[] = [];
  for (let a = first; a < last; a++) for (let b = a + 1; b <= last; b++) pairs.push([a, b]);
  return pairs;
}

/** Joins each node after the first to the earlier node that `parent` names. */
export function treeOf(size: number, parent: (node: number) => number): Edge[] {
  return range(2, size).map((node) => [parent(node), node]);
}

function path(size: number): Edge[] {
  return treeOf(size, (node) => node - 1);
}

function cycle(size: number): Edge[] {
  return size < 3 ? path(size) : path(size).toSpliced(1, 0, [1, size]);
}

function bipartite(size: number): Edge[] {
  const half = Math.ceil(size / 2);
  return allPairs(1, size).filter(([a, b]) => a <= half && b > half);
}

function grid(size: number): Edge[] {
  const width = Math.ceil(Math.sqrt(size));
  const across = path(size).filter(([left]) => left % width !== 0);
  const down = range(width + 1, size).map((node): Edge => [node - width, node]);
  return [...across, ...down].sort(([a], [b]) => a - b);
}

/** Two cliques at the ends of a path. */
function barbell(size: number): Edge[] {
  const bell = Math.ceil(size / 3);
  const bar = path(size).filter(([a, b]) => a >= bell && b <= size - bell + 1);
  return [...allPairs(1, bell), ...bar, ...allPairs(size - bell + 1, size)];
}

/**
 * Node 1, then layers of three nodes, each wholly joined to the next. The shortest paths from node 1
 * triple with each layer, so a search that expands a node once for each of them never ends.
 */
function layered(size: number): Edge[] {
  const width = 3;
  return range(2, size).flatMap((node) => {
    const layerStart = node - ((node - 2) % width);
    const layerBefore = range(Math.max(1, layerStart - width), layerStart - 1);
    return layerBefore.map((earlier): Edge => [earlier, node]);
  });
}

/**
 * Named shapes, as the edges among `size` nodes. Each is connected at every size, and gives
 * its edges in an order that leaves every neighbour list sorted.
 */
export const SHAPES = {
  path,
  cycle,
  star: (size: number): Edge[] => treeOf(size, () => 1),
  complete: (size: number): Edge[] => allPairs(1, size),
  bipartite,
  grid,
  tree: (size: number): Edge[] => treeOf(size, (node) => Math.floor(node / 2)),
  barbell,
  layered,
};
