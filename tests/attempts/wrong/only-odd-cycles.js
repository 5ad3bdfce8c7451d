// Links each level to the next, and misses edges within a level.
// Must get: wrong-neighbors on 3 nodes
// Buggy line: 14
function cloneGraph(node) {
  if (!node) return null;
  const copies = new Map([[node, new Node(node.val)]]);
  const level = new Map([[node, 0]]);
  for (const [each, copy] of copies) {
    for (const next of each.neighbors) {
      if (!copies.has(next)) {
        copies.set(next, new Node(next.val));
        level.set(next, level.get(each) + 1);
      }
      if (level.get(next) !== level.get(each)) copy.neighbors.push(copies.get(next));
    }
  }
  return copies.get(node);
}
