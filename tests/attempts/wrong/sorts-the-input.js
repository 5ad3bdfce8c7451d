// sort() works in place.
// Must get: input-changed on 3 nodes
// Buggy line: 10
function cloneGraph(node, copies = new Map()) {
  if (!node) return null;
  if (copies.has(node)) return copies.get(node);
  const copy = new Node(node.val);
  copies.set(node, copy);
  copy.neighbors = node.neighbors
    .sort((a, b) => a.val - b.val)
    .map((next) => cloneGraph(next, copies));
  return copy;
}
