// Keeps the lone node's empty array.
// Must get: shared-list on 1 node
// Buggy line: 6
function cloneGraph(node, copies = new Map()) {
  if (!node) return null;
  if (node.neighbors.length === 0) return new Node(node.val, node.neighbors);
  if (copies.has(node)) return copies.get(node);
  const copy = new Node(node.val);
  copies.set(node, copy);
  copy.neighbors = node.neighbors.map((next) => cloneGraph(next, copies));
  return copy;
}
