// Confuses [] with [[]].
// Must get: not-a-node on 0 nodes
// Buggy line: 5
function cloneGraph(node, copies = new Map()) {
  if (!node) return new Node();
  if (copies.has(node)) return copies.get(node);
  const copy = new Node(node.val);
  copies.set(node, copy);
  copy.neighbors = node.neighbors.map((next) => cloneGraph(next, copies));
  return copy;
}
