// Guards against repeats by taking each list to be sorted.
// Must get: wrong-neighbors on 3 nodes
// Buggy line: 11
function cloneGraph(node, copies = new Map()) {
  if (!node) return null;
  if (copies.has(node)) return copies.get(node);
  const copy = new Node(node.val);
  copies.set(node, copy);
  let last = 0;
  for (const next of node.neighbors) {
    if (next.val > last) copy.neighbors.push(cloneGraph(next, copies));
    last = next.val;
  }
  return copy;
}
