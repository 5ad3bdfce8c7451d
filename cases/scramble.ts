import { type Graph, range, renumber } from './graph';
import type { Random } from './random';

export function shuffleNeighbors(graph: Graph, random: Random): Graph {
  return graph.map((row) => random.shuffled(row));
}

/** The same shape under random labels, with each neighbour list in random order. */
export function scramble(graph: Graph, random: Random): Graph {
  return shuffleNeighbors(renumber(graph, random.shuffled(range(1, graph.length))), random);
}
