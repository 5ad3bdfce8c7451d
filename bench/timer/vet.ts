import { type Graph, MAX_NODES } from '../../cases/graph';
import { Random } from '../../cases/random';
import { scramble } from '../../cases/scramble';
import { Observer } from '../../harness/host/observe';
import { judge } from '../../harness/judge/judge';
import type { Node } from '../../harness/node';

const CACHES = 'it keeps copies between calls, so timing it on one input would time its cache';

/** Judges the last copy that was timed. Says what is wrong with it, if anything. */
export function checkCopy(graph: Graph, input: Node[], copy: unknown): string | undefined {
  const fault = judge({ graph }, new Observer(input).observe([copy]));
  return fault && `it goes wrong on an input that it has seen before (${fault.kind})`;
}

/**
 * Looks for signs that the timed calls did not do the work: two copies that overlap, or a copy
 * that misses a change to the input. Leaves the input changed.
 */
export function checkNoCache(
  graph: Graph,
  input: Node[],
  clone: () => unknown,
): string | undefined {
  if (graph.length > MAX_NODES) return undefined;
  if (judge({ graph, twice: true }, new Observer(input).observe([clone(), clone()]))) return CACHES;

  const other = scramble(graph, new Random('rewired'));
  input.forEach(({ neighbors }, id) =>
    neighbors.splice(0, Infinity, ...other[id].map((next) => input[next - 1])),
  );
  return judge({ graph: other }, new Observer(input).observe([clone()])) && CACHES;
}
