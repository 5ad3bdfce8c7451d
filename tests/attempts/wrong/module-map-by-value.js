// The map outlives the call, and every graph has a node 1.
// Must get: state-leak on 2 nodes
// Buggy line: 4
const copies = new Map();

function cloneGraph(node) {
  if (!node) return null;
  if (copies.has(node.val)) return copies.get(node.val);
  const copy = new Node(node.val);
  copies.set(node.val, copy);
  copy.neighbors = node.neighbors.map((next) => cloneGraph(next));
  return copy;
}
