// A seen node gives undefined.
// Must get: not-a-node on 2 nodes
// Buggy line: 6
function cloneGraph(node, copies = new Map()) {
  if (!node) return null;
  if (copies.has(node)) return;
  const copy = new Node(node.val);
  copies.set(node, copy);
  copy.neighbors = node.neighbors.map((next) => cloneGraph(next, copies));
  return copy;
}
