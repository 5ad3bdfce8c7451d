import { PACKAGE_NAME } from '../../home';
import { NOT_WRITTEN } from '../../judge/mishap';

const PROBLEM = `// Clone Graph
//
// You are given one node of a connected, undirected graph, or null for the empty graph. Each node
// has a number, val, and an array, neighbors. Return a deep copy of the node you were given:
//
// - one new node for each original, with the same val and the same neighbours, in any order;
// - no node and no array shared with the input, and the input left as it was.
//
// A graph has up to 100 nodes, with the values 1 to n. Make a node with new Node(val, neighbors).`;

export const TYPESCRIPT_STUB = `${PROBLEM}
import { Node } from '${PACKAGE_NAME}';

export function cloneGraph(node: Node | null): Node | null {
  throw new Error('${NOT_WRITTEN}');
}
`;

export const JAVASCRIPT_STUB = `${PROBLEM}

/**
 * @param {Node | null} node
 * @return {Node | null}
 */
function cloneGraph(node) {
  throw new Error('${NOT_WRITTEN}');
}
`;
