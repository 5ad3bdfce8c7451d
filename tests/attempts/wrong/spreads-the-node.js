// Spreading is a shallow copy.
// Must get: shared-list on 1 node
function cloneGraph(node) {
  if (!node) return null;
  return { ...node };
}
