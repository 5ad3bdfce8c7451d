// Breadth first, tuned. Hashing a node costs more than copying it, so nodes are looked up in a
// table indexed by value, and each neighbour list is made once, at its final size.
// Time O(V + E). Space O(V).
// The catch: values that repeat or do not fit the table make it start over with a Map.
import { Node } from 'clone-graph-kata';

/** For each value, the original is at 2 × value and its copy just after, in the same cache line. */
type Table = (Node | undefined)[];

const USUAL_NODES = 100;
const LARGEST_VALUE = 2 ** 20 - 1;

export function cloneGraph(node: Node | null): Node | null {
  if (node === null) return null;
  return cloneWithTable(node) ?? cloneWithMap(node);
}

/** A new copy borrows its original's list until its turn comes, so only copies need queueing. */
function draft(original: Node): Node {
  return new Node(original.val, original.neighbors);
}

/** Whether a value is a whole number from 0 to the largest, which is all ones in binary. */
function fits(value: number): boolean {
  return (value & LARGEST_VALUE) === value;
}

function cloneWithTable(start: Node): Node | undefined {
  if (!fits(start.val)) return undefined;
  const table: Table = new Array(2 * (USUAL_NODES + 1));
  const queue = new Array<Node>(USUAL_NODES);
  table[2 * start.val] = start;
  queue[0] = table[2 * start.val + 1] = draft(start);

  for (let head = 0, tail = 1; head < tail; head++) {
    const copy = queue[head];
    const originals = copy.neighbors;
    const { length } = originals;
    const copies = new Array<Node>(length);
    for (let index = 0; index < length; index++) {
      const original = originals[index];
      // A shift doubles without a check for overflow.
      const slot = original.val << 1;
      const owner = table[slot];
      if (owner === original) {
        copies[index] = table[slot + 1]!;
      } else if (owner === undefined && fits(original.val)) {
        table[slot] = original;
        copies[index] = queue[tail++] = table[slot + 1] = draft(original);
      } else {
        return undefined;
      }
    }
    copy.neighbors = copies;
  }
  return queue[0];
}

function cloneWithMap(start: Node): Node {
  // A Map is a queue too: a loop over it also visits what is added on the way.
  const copies = new Map([[start, draft(start)]]);
  for (const copy of copies.values()) {
    copy.neighbors = copy.neighbors.map((original) => {
      if (!copies.has(original)) copies.set(original, draft(original));
      return copies.get(original)!;
    });
  }
  return copies.get(start)!;
}
