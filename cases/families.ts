import { type Edge, range } from './graph';
import type { Random } from './random';
import { allPairs, SHAPES, treeOf } from './shapes';

/** Drops self-loops and repeats, so that a family can propose edges freely. */
function simple(size: number, edges: Edge[]): Edge[] {
  const seen = new Set<number>();
  return edges.filter(([a, b]) => {
    const key = Math.min(a, b) * size + Math.max(a, b);
    return a !== b && !seen.has(key) && seen.add(key);
  });
}

function randomTree(size: number, random: Random): Edge[] {
  return treeOf(size, (node) => random.between(1, node - 1));
}

/** A tree and as many edges again, where that many fit: about four neighbours a node. */
function sparse(size: number, random: Random): Edge[] {
  const wanted = Math.min(2 * (size - 1), (size * (size - 1)) / 2);
  const anyEdge = (): Edge => [random.between(1, size), random.between(1, size)];
  let edges = randomTree(size, random);
  while (edges.length < wanted) {
    const proposed = range(1, 2 * (wanted - edges.length)).map(anyEdge);
    edges = simple(size, [...edges, ...proposed]).slice(0, wanted);
  }
  return edges;
}

/** A random tree, and each other pair by chance. */
function dense(size: number, random: Random): Edge[] {
  const density = 0.2 + 0.7 * random.fraction();
  const parents = range(1, size).map((node) => random.between(1, node - 1));
  return allPairs(1, size).filter(([a, b]) => parents[b - 1] === a || random.fraction() < density);
}

/** Each new node joins two others, chosen in proportion to their degree, so hubs form. */
function preferential(size: number, random: Random): Edge[] {
  const ends = [1];
  const edges: Edge[] = [];
  for (const node of range(2, size)) {
    for (const other of [random.pick(ends), random.pick(ends)]) {
      edges.push([other, node]);
      ends.push(other, node);
    }
  }
  return simple(size, edges);
}

/** A ring in which each node also joins the next but one, or now and then any node. */
function smallWorld(size: number, random: Random): Edge[] {
  const chords = range(1, size).map((node): Edge => {
    return [node, random.fraction() < 0.2 ? random.between(1, size) : ((node + 1) % size) + 1];
  });
  return simple(size, [...SHAPES.cycle(size), ...chords]);
}

/** Long and thin, with short cycles all along it: cycles far from wherever a walk starts. */
function stringy(size: number, random: Random): Edge[] {
  const nearby = (node: number): number => random.between(Math.max(1, node - 3), node - 1);
  const shortcuts = treeOf(size, nearby).filter(() => random.fraction() < 0.3);
  return simple(size, [...treeOf(size, nearby), ...shortcuts]);
}

/** Random families. Each is connected, and takes time in proportion to its nodes plus edges. */
export const FAMILIES = {
  'random-tree': randomTree,
  sparse,
  dense,
  preferential,
  'small-world': smallWorld,
  stringy,
};
