import { fromEdges, type Graph, range, reachable } from './graph';
import { allPairs } from './shapes';

/** Every connected labelled graph of exactly `size` nodes, with sorted neighbours. */
export function connectedGraphs(size: number): Graph[] {
  const pairs = allPairs(1, size);
  return range(0, 2 ** pairs.length - 1)
    .map((subset) => pairs.filter((_, bit) => subset & (1 << bit)))
    .map((edges) => fromEdges(size, edges))
    .filter((graph) => reachable(graph).length === size);
}
