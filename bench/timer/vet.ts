import { type Graph, MAX_NODES } from '../../cases/graph';
import { Random } from '../../cases/random';
import { scramble } from '../../cases/scramble';
import { Observer } from '../../harness/languages/javascript/host/observe';
import { judge } from '../../harness/judge/judge';
import type { Node } from '../../harness/languages/javascript/node';

/** One workload, built and ready to be cloned. */
export interface Rig {
  graph: Graph;
  input: Node[];
  clone: () => unknown;
  /** False for the floor, which works from the graph. */
  readsInput: boolean;
  /** Keeping each copy also stops the compiler from doing away with it. */
  lastCopy?: unknown;
}

/** Says why a rig's timings must not count, if they must not. Leaves its input changed. */
export function vet(rig: Rig): string | undefined {
  const { graph, input, clone, lastCopy = clone() } = rig;
  const fault = judge({ graph }, new Observer(input).observe([lastCopy]));
  if (fault) return `it goes wrong on an input that it has seen before (${fault.kind})`;
  if (rig.readsInput && graph.length <= MAX_NODES && caches(rig)) {
    return 'it keeps copies between calls, so timing it on one input would time its cache';
  }
  return undefined;
}

/** A cache shows in two copies that overlap, or in a copy that misses a change to the input. */
function caches({ graph, input, clone }: Rig): boolean {
  if (judge({ graph, twice: true }, new Observer(input).observe([clone(), clone()]))) return true;
  const other = scramble(graph, new Random('rewired'));
  input.forEach(({ neighbors }, id) =>
    neighbors.splice(0, Infinity, ...other[id].map((next) => input[next - 1])),
  );
  return judge({ graph: other }, new Observer(input).observe([clone()])) !== undefined;
}
