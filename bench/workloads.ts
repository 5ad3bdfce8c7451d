import { type Family, generateGraph, type Shape } from '../cases/generate';
import type { Graph } from '../cases/graph';

/** A graph to time clones of. */
export interface Workload {
  name: string;
  kind: Shape | Family;
  nodes: number;
}

function workload(kind: Workload['kind'], nodes: number): Workload {
  return { name: `${kind}-${nodes}`, kind, nodes };
}

/** The overall standing is the geometric mean over these. */
export const MAIN_WORKLOADS = [
  workload('sparse', 100),
  workload('complete', 100),
  workload('path', 100),
];

/** The kata's first example, where the cost of getting started shows. */
const TINY: Workload = { name: 'tiny-4', kind: 'cycle', nodes: 4 };

export const WORKLOADS = [...MAIN_WORKLOADS, TINY];

/**
 * A binary tree is shallow, so that recursive attempts can be measured at every size, and its nodes
 * lie in memory in order, which keeps cache misses from passing for growth.
 */
export const GROWTH_WORKLOADS = [100, 1000, 10_000, 30_000, 100_000, 1_000_000].map((nodes) =>
  workload('tree', nodes),
);

const made = new Map<string, Graph>();

/** Every process is given the same graphs, so each is generated once. */
export function graphOf({ name, kind, nodes }: Workload, seed: string): Graph {
  const key = `${name} ${seed}`;
  if (!made.has(key)) made.set(key, generateGraph(kind, nodes, seed));
  return made.get(key)!;
}
