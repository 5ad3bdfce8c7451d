// A node that was seen is returned as it is.
// Must get: shared-node on 2 nodes
// Buggy line: 6
function cloneGraph(node, seen = new Set()) {
  if (!node) return null;
  if (seen.has(node)) return node;
  seen.add(node);
  return new Node(
    node.val,
    node.neighbors.map((next) => cloneGraph(next, seen)),
  );
}
