import { countLinks, type Graph, MAX_NODES } from '../../cases/graph';
import type { Program } from './program';
import type { Mishap, Success } from './protocol';

/** With up to this many links, a usual stack has as much room for each as a large one has. */
const FEW_LINKS = 500;

/**
 * On a graph of the kata's size, right code may recurse once for each link. If a call overflowed
 * where that could be why, this gives the program on its host's large stack, to be tried again.
 * Starting on the usual stack keeps endless recursion quick, and a longer path gets no second try.
 */
export function retryOnLargeStack(
  program: Program,
  graph: Graph,
  outcome: Success | Mishap,
): Program | undefined {
  const launch = program.launch.largeStack;
  if (!launch || outcome.type !== 'threw' || !outcome.overflow) return undefined;
  if (graph.length > MAX_NODES || countLinks(graph) <= FEW_LINKS) return undefined;
  return { ...program, launch };
}
