// Depth first, creating each copy before descending into it: the inner function returns nothing,
// and only fills in the neighbours of a copy that already exists.
// Time O(V + E). Space O(V), for the map and the call stack.
// The catch: copies are made in two places, and a long path still overflows the stack.
import { Node } from 'clone-graph-kata';

export function cloneGraph(node: Node | null): Node | null {
  if (node === null) return null;

  const root = new Node(node.val);
  const copies = new Map([[node, root]]);

  function link(original: Node, copy: Node): void {
    for (const neighbor of original.neighbors) {
      const known = copies.get(neighbor);
      if (known) {
        copy.neighbors.push(known);
      } else {
        const created = new Node(neighbor.val);
        copies.set(neighbor, created);
        copy.neighbors.push(created);
        link(neighbor, created);
      }
    }
  }

  link(node, root);
  return root;
}
