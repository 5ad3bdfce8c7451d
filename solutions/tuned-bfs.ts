// Breadth first, tuned. Hashing a node costs more than copying it, so nodes are looked up in
// arrays indexed by value, and each neighbour list is made at its final size.
// Time O(V + E). Space O(V).
// The catch: it is longer, and values that are repeated or far from 1..n fall back to a Map.
import { Node } from 'clone-graph-kata';

/** Room for the kata's values. The tables grow when a graph turns out larger. */
const TABLE_SIZE = 101;

export function cloneGraph(node: Node | null): Node | null {
  if (node === null) return null;

  const originals = new Array<Node | undefined>(TABLE_SIZE);
  const copies = new Array<Node>(TABLE_SIZE);
  let overflow: Map<Node, Node> | undefined;
  // Pairs of an original and its copy, whose list is yet to be filled.
  const queue = new Array<Node>(2 * TABLE_SIZE);
  let tail = 0;

  function copyOf(original: Node): Node {
    const val = original.val;
    const slotIsFree = val >= 0 && val < TABLE_SIZE && originals[val] === undefined;
    let copy = slotIsFree ? undefined : overflow?.get(original);
    if (copy) return copy;
    copy = new Node(val, new Array<Node>(original.neighbors.length));
    queue[tail++] = original;
    queue[tail++] = copy;
    if (slotIsFree) {
      originals[val] = original;
      copies[val] = copy;
    } else {
      (overflow ??= new Map()).set(original, copy);
    }
    return copy;
  }

  const root = copyOf(node);
  for (let head = 0; head < tail; head += 2) {
    const from = queue[head].neighbors;
    const to = queue[head + 1].neighbors;
    for (let index = 0; index < from.length; index++) {
      const next = from[index];
      to[index] = originals[next.val] === next ? copies[next.val] : copyOf(next);
    }
  }
  return root;
}
