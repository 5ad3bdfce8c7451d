// Takes a shortcut when there are no neighbours.
// Must get: shared-node on 1 node
// Buggy line: 6
function cloneGraph(node, copies = new Map()) {
  if (!node) return null;
  if (node.neighbors.length === 0) return node;
  if (copies.has(node)) return copies.get(node);
  const copy = new Node(node.val);
  copies.set(node, copy);
  copy.neighbors = node.neighbors.map((next) => cloneGraph(next, copies));
  return copy;
}
