// Spreading is a shallow copy.
// Must get: shared-node on 2 nodes
// Buggy line: 6
function cloneGraph(node) {
  if (!node) return null;
  return { ...node };
}
