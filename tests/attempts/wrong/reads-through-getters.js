// The copy asks the original for its value.
// Must get: shared-node on 1 node
// Buggy line: 8
function cloneGraph(node, copies = new Map()) {
  if (!node) return null;
  if (copies.has(node)) return copies.get(node);
  const copy = {
    get val() {
      return node.val;
    },
    neighbors: [],
  };
  copies.set(node, copy);
  copy.neighbors = node.neighbors.map((next) => cloneGraph(next, copies));
  return copy;
}
