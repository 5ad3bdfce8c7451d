// The copy asks the original for its neighbours.
// Must get: shared-node on 2 nodes
// Buggy line: 9
function cloneGraph(node, copies = new Map()) {
  if (!node) return null;
  if (copies.has(node)) return copies.get(node);
  const copy = {
    val: node.val,
    get neighbors() {
      return node.neighbors.map((next) => cloneGraph(next, copies));
    },
  };
  copies.set(node, copy);

  return copy;
}
