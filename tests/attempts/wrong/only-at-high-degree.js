// Has room for 40 neighbours.
// Must get: wrong-neighbors on 42 nodes
// Buggy line: 9
function cloneGraph(node, copies = new Map()) {
  if (!node) return null;
  if (copies.has(node)) return copies.get(node);
  const copy = new Node(node.val);
  copies.set(node, copy);
  copy.neighbors = node.neighbors.slice(0, 40).map((next) => cloneGraph(next, copies));
  return copy;
}
