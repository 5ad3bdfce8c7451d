// Depth first, as one would write it in Go: no closure and no class. The map is an argument, so
// everything that the recursion depends on shows in its signature.
// Time O(V + E). Space O(V), for the map and the call stack.
// The catch: it recurses once for each node of a path, so a long one overflows the stack.
import { Node } from 'clone-graph-kata';

export function cloneGraph(node: Node | null): Node | null {
  if (node === null) return null;
  return copyNode(node, new Map());
}

function copyNode(node: Node, copies: Map<Node, Node>): Node {
  const known = copies.get(node);
  if (known) return known;

  const copy = new Node(node.val);
  copies.set(node, copy);
  for (const neighbor of node.neighbors) copy.neighbors.push(copyNode(neighbor, copies));
  return copy;
}
