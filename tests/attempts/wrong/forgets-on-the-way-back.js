// Backtracks, as if it were looking for paths.
// Must get: duplicate-node on 3 nodes
// Buggy line: 10
function cloneGraph(node, copies = new Map()) {
  if (!node) return null;
  if (copies.has(node)) return copies.get(node);
  const copy = new Node(node.val);
  copies.set(node, copy);
  copy.neighbors = node.neighbors.map((next) => cloneGraph(next, copies));
  copies.delete(node);
  return copy;
}
