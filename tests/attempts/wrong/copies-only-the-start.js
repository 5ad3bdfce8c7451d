// A new list of the old neighbours.
// Must get: shared-node on 2 nodes
// Buggy line: 6
function cloneGraph(node) {
  if (!node) return null;
  return new Node(node.val, [...node.neighbors]);
}
