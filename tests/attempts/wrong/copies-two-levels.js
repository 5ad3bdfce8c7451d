// Goes one step further than a shallow copy.
// Must get: shared-node on 2 nodes
// Buggy line: 8
function cloneGraph(node) {
  if (!node) return null;
  return new Node(
    node.val,
    node.neighbors.map((next) => new Node(next.val, [...next.neighbors])),
  );
}
