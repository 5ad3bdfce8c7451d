import type { Graph } from '../graph';
import { findFlaw } from '../legality';
import type { Cursor } from './cursor';

/** A graph as it was written, not yet known to be legal. */
export interface Draft {
  graph: Graph;
  /** Where in the text each node's neighbours are listed. */
  places: number[];
  /** What the text calls each node, where the nodes were renumbered. */
  labels?: number[];
}

/** A node under the user's own label. */
export interface LabelledNode {
  label: number;
  neighbors: number[];
  at: number;
}

/** Numbers the first node 1, as the start, and the others in the order of their labels. */
export function draftFromLabels([start, ...others]: LabelledNode[]): Draft {
  const nodes = [start, ...others.sort((a, b) => a.label - b.label)];
  const numbers = new Map(nodes.map(({ label }, index) => [label, index + 1]));
  return {
    graph: nodes.map(({ neighbors }) => neighbors.map((label) => numbers.get(label)!)),
    places: nodes.map(({ at }) => at),
    labels: nodes.map(({ label }) => label),
  };
}

/** Returns the graph if it is legal, and otherwise fails at the line that shows why not. */
export function approve(
  { graph, places, labels }: Draft,
  cursor: Cursor,
  anyGraph: boolean,
): Graph {
  const flaw = findFlaw(graph, anyGraph, labels && ((node) => labels[node - 1]));
  if (!flaw) return graph;
  const guess = labels ? undefined : guessNotation(graph);
  const advice = flaw.admissible
    ? 'Mend the graph, or admit it with --any-graph'
    : 'Mend the graph';
  return cursor.fail(`${flaw.cause}${guess ? `; ${guess}` : `. ${advice}`}`, places[flaw.node - 1]);
}

/** Recognises the two notations that are most often taken for an adjacency list. */
function guessNotation(rows: Graph): string | undefined {
  const hasZero = rows.some((row) => row.includes(0));
  const zeroBased = 'this looks zero-based. Add 1 to every number';
  const shifted = rows.map((row) => row.map((next) => next + 1));
  if (hasZero && !findFlaw(shifted)) return zeroBased;
  if (looksLikeEdges(rows)) {
    return 'this looks like an edge list. Write an adjacency list: row i holds the neighbours of node i';
  }
  return hasZero && !findFlaw(shifted, true) ? zeroBased : undefined;
}

/** A cycle's adjacency list is all pairs too, but most of its links are answered by another. */
function looksLikeEdges(rows: Graph): boolean {
  if (!rows.every((row) => row.length === 2 && row[0] !== row[1])) return false;
  const answered = rows.flatMap((row, index) =>
    row.filter((next) => next !== index + 1 && rows[next - 1]?.includes(index + 1)),
  );
  return answered.length <= rows.length;
}
