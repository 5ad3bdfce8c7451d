// Forgets the empty graph.
// Must get: threw on 0 nodes
// Buggy line: 6
function cloneGraph(node, copies = new Map()) {
  if (copies.has(node)) return copies.get(node);
  const copy = new Node(node.val);
  copies.set(node, copy);
  copy.neighbors = node.neighbors.map((next) => cloneGraph(next, copies));
  return copy;
}
