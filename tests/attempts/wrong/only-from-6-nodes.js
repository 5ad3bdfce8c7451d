// A bound left over from debugging.
// Must get: wrong-neighbors on 6 nodes
// Buggy line: 9
function cloneGraph(node) {
  if (!node) return null;
  const copies = new Map([[node, new Node(node.val)]]);
  let steps = 0;
  for (const [each, copy] of copies) {
    if (++steps > 5) break;
    for (const next of each.neighbors) {
      if (!copies.has(next)) copies.set(next, new Node(next.val));
      copy.neighbors.push(copies.get(next));
    }
  }
  return copies.get(node);
}
