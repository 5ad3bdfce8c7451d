import { countLinks, type Graph, range } from '../../../../cases/graph';
import type { Picture } from '../../../judge/picture';

/** Past this, a drawing is a tangle, and only a part of the graph is drawn. */
const WHOLE = { nodes: 20, links: 90 };
const PART = { nodes: 10, links: 44, centres: 3 };

export function isDrawnWhole(graph: Graph): boolean {
  return graph.length <= WHOLE.nodes && countLinks(graph) <= WHOLE.links;
}

/** The indices of the nodes to draw: all, or those nearest to the first few of `centres`. */
export function neighbourhood(graph: Graph, centres: number[]): number[] {
  if (isDrawnWhole(graph)) return range(0, graph.length - 1);
  const known = [...new Set(centres)].filter((id) => id in graph).slice(0, PART.centres);
  const queue = new Set(known.length > 0 ? known : [0]);
  const part: number[] = [];
  let links = 0;
  for (const id of queue) {
    links += 2 * part.filter((other) => graph[id].includes(other + 1)).length;
    if (part.length === PART.nodes || links > PART.links) break;
    part.push(id);
    for (const next of graph[id]) queue.add(next - 1);
  }
  return part;
}

/** The indices of the input's nodes that a sentence speaks of. */
export function nodesNamedIn(sentence: string): number[] {
  return [...sentence.matchAll(/\bnode (\d+)/gi)].map(([, value]) => Number(value) - 1);
}

/** The indices of the input's nodes whose copies are marked, or list something that is. */
export function nodesMarkedIn({ nodes }: Picture): number[] {
  const sound = new Set(nodes.filter(({ mark }) => !mark).map(({ name }) => name));
  return nodes
    .filter(({ mark }) => mark !== 'wrong')
    .filter(
      ({ name, links, extra, missing }) =>
        extra.length + missing.length > 0 || [name, ...links].some((each) => !sound.has(each)),
    )
    .map(({ name }) => parseInt(name) - 1);
}
