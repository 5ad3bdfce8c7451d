// Takes the values to be in depth-first order.
// Must get: wrong-value on 3 nodes
// Buggy line: 7
function cloneGraph(node, copies = new Map()) {
  if (!node) return null;
  if (copies.has(node)) return copies.get(node);
  const copy = new Node(copies.size + 1);
  copies.set(node, copy);
  copy.neighbors = node.neighbors.map((next) => cloneGraph(next, copies));
  return copy;
}
