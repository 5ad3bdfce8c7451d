// Depth first, as a class: the map from originals to copies is a field of the instance.
// Time O(V + E). Space O(V), for the map and the call stack.
// The catch: the map is never cleared, so a second call on the same instance hands back the
// first call's copy. And like all recursion, it overflows the stack on a long path.
import { Node } from 'clone-graph-kata';

export class Solution {
  private readonly visited = new Map<Node, Node>();

  cloneGraph(node: Node | null): Node | null {
    if (node === null) return null;

    const known = this.visited.get(node);
    if (known) return known;

    const copy = new Node(node.val);
    this.visited.set(node, copy);
    copy.neighbors = node.neighbors.map((neighbor) => this.cloneGraph(neighbor)!);
    return copy;
  }
}
