// A Set is no array.
// Must get: not-a-node on 1 node
// Buggy line: 9
function cloneGraph(node, copies = new Map()) {
  if (!node) return null;
  if (copies.has(node)) return copies.get(node);
  const copy = new Node(node.val);
  copies.set(node, copy);
  copy.neighbors = new Set(node.neighbors.map((next) => cloneGraph(next, copies)));
  return copy;
}
