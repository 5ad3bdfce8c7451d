// The edges 1→11 and 11→1 get the same key.
// Must get: wrong-neighbors on 11 nodes
// Buggy line: 12
function cloneGraph(node) {
  if (!node) return null;
  const all = new Set([node]);
  for (const each of all) for (const next of each.neighbors) all.add(next);
  const copies = new Map([...all].map((each) => [each, new Node(each.val)]));
  const linked = new Set();
  for (const [each, copy] of copies) {
    for (const next of each.neighbors) {
      const key = `${each.val}${next.val}`;
      if (!linked.has(key)) copy.neighbors.push(copies.get(next));
      linked.add(key);
    }
  }
  return copies.get(node);
}
