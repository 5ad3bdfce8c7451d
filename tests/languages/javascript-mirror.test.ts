/** Whatever the JavaScript host's shortcut accepts, the full judge does too. */
import { expectMirrorToBeSound } from '../support/mirror';

/** It clones, then spoils something, or nothing. Each load makes the same choices. */
const SPOILER = `
let state = 133;
const pick = (items) => items[(state = (state * 48271) % 2147483647) % items.length];
let last = null;

function cloneGraph(node) {
  if (!node) return pick([null, null, undefined, new Node()]);
  const copies = new Map([[node, new Node(node.val)]]);
  for (const [each, copy] of copies) {
    for (const next of each.neighbors) {
      if (!copies.has(next)) copies.set(next, new Node(next.val));
      copy.neighbors.push(copies.get(next));
    }
  }
  const [a, b] = [pick([...copies.keys()]), pick([...copies.keys()])];
  const [x, y] = [pick([a, copies.get(a)]), pick([b, copies.get(b)])];
  const own = copies.get(a);
  const swap = (other) => {
    for (const each of copies.values()) each.neighbors = each.neighbors.map((item) => (item === own ? other : item));
    if (copies.get(node) === own) copies.set(node, other);
  };
  const spoilers = [
    () => (x.val = pick([y.val, x.val + 1, String(x.val), new Number(x.val)])),
    () => (x.neighbors = pick([y.neighbors, [...x.neighbors], new Set(x.neighbors), null])),
    () => delete x[pick(['val', 'neighbors'])],
    () => x.neighbors.push(pick([y, null])),
    () => x.neighbors.pop(),
    () => x.neighbors.reverse(),
    () => delete x.neighbors[0],
    () => (x.neighbors[0] &&= pick([y, { ...x.neighbors[0] }])),
    () => swap(pick([a, y, { ...own }, Object.create(a), new Proxy(a, {})])),
    () => swap({ get val() { return a.val; }, neighbors: own.neighbors }),
    () => swap({ val: a.val, get neighbors() { return a.neighbors.map((each) => copies.get(each)); } }),
    () => (own.neighbors = new Proxy(a.neighbors, {})),
    () => copies.set(node, pick([last, y])),
  ];
  if (pick([true, true, false])) pick(spoilers)();
  return (last = copies.get(node));
}`;

test('mirrors no call that has a fault', () => expectMirrorToBeSound('a.js', SPOILER));
