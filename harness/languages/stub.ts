import type { Terms } from '../runner/terms';
import { withArticle } from '../text/words';

/** The statement of the kata that heads a stub, as comments that begin with `mark`. */
export function problemStatement(mark: string, terms: Terms, makeNode: string): string {
  const { nothing, list, value, neighbors } = terms;
  const statement = `Clone Graph

You are given one node of a connected, undirected graph, or ${nothing[0]} for the empty graph. Each node
has a number, ${value}, and ${withArticle(list)}, ${neighbors}. Return a deep copy of the node you were given:

- one new node for each original, with the same ${value} and the same neighbours, in any order;
- no node and no ${list} shared with the input, and the input left as it was.

A graph has up to 100 nodes, with the values 1 to n. Make a node with ${makeNode}.`;
  return statement.replace(/^.*$/gm, (line) => `${mark} ${line}`.trimEnd());
}
