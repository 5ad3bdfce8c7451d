// Breadth first, tuned. Hashing a node costs more than copying it, so nodes are looked up in a
// table indexed by value, and each neighbour list is made once, at its final size.
// Time O(V + E). Space O(V), or up to 16 MB for a table that one large value has stretched.
// The catch: values that repeat or do not fit the table make it start over with a Map.
import { Node } from 'clone-graph-kata';

/** For each value, the original is at 2 × value and its copy just after, in the same cache line. */
type Table = (Node | undefined)[];

const USUAL_NODES = 100;
const MOST_SLOTS = 2 ** 21;

export function cloneGraph(node: Node | null): Node | null {
  if (node === null) return null;
  return cloneWithTable(node) ?? cloneWithMap(node);
}

/** A new copy borrows its original's list until its turn comes, so only copies need queueing. */
function draft(original: Node): Node {
  return new Node(original.val, original.neighbors);
}

function cloneWithTable(start: Node): Node | undefined {
  const table: Table = new Array(2 * (USUAL_NODES + 1));
  const queue = new Array<Node>(USUAL_NODES);
  if (!claimSlot(table, start)) return undefined;
  queue[0] = table[2 * start.val + 1] = draft(start);

  for (let head = 0, tail = 1; head < tail; head++) {
    const copy = queue[head];
    const originals = copy.neighbors;
    const copies = new Array<Node>(originals.length);
    for (let index = 0; index < copies.length; index++) {
      const original = originals[index];
      const slot = 2 * original.val;
      if (table[slot] !== original) {
        if (!claimSlot(table, original)) return undefined;
        queue[tail++] = table[slot + 1] = draft(original);
      }
      copies[index] = table[slot + 1]!;
    }
    copy.neighbors = copies;
  }
  return queue[0];
}

function claimSlot(table: Table, original: Node): boolean {
  const slot = 2 * original.val;
  const fits = Number.isInteger(original.val) && slot >= 0 && slot < MOST_SLOTS;
  if (!fits || table[slot] !== undefined) return false;
  if (slot >= table.length) table.length = Math.min(2 * slot, MOST_SLOTS);
  table[slot] = original;
  return true;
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
