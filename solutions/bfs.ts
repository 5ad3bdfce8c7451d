// Breadth first: a node is copied when it is first seen, and linked when its turn in the queue
// comes. Nothing recurses, so no path is too long.
// Time O(V + E). Space O(V), for the map and the queue.
// The catch: queue.shift() may move every item, so the queue is read with an index instead.
import { Node } from 'clone-graph-kata';

export function cloneGraph(node: Node | null): Node | null {
  if (node === null) return null;

  const copies = new Map([[node, new Node(node.val)]]);
  const queue = [node];

  for (let head = 0; head < queue.length; head++) {
    const original = queue[head];
    const copy = copies.get(original)!;
    for (const neighbor of original.neighbors) {
      if (!copies.has(neighbor)) {
        copies.set(neighbor, new Node(neighbor.val));
        queue.push(neighbor);
      }
      copy.neighbors.push(copies.get(neighbor)!);
    }
  }

  return copies.get(node)!;
}
