// Depth first, with a closure: each call makes its own map, and an inner function fills it.
// A copy is recorded before its neighbours are visited, which is what ends a cycle.
// Time O(V + E). Space O(V), for the map and the call stack.
// The catch: it recurses once for each node of a path, so a long one overflows the stack.
import { Node } from 'clone-graph-kata';

export function cloneGraph(node: Node | null): Node | null {
  const copies = new Map<Node, Node>();

  function copyOf(original: Node): Node {
    const known = copies.get(original);
    if (known) return known;

    const copy = new Node(original.val);
    copies.set(original, copy);
    for (const neighbor of original.neighbors) copy.neighbors.push(copyOf(neighbor));
    return copy;
  }

  return node === null ? null : copyOf(node);
}
