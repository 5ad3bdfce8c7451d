// The lists hold values, as the examples seem to.
// Must get: not-a-node on 2 nodes
// Buggy line: 8
function cloneGraph(node) {
  if (!node) return null;
  return new Node(
    node.val,
    node.neighbors.map((next) => next.val),
  );
}
