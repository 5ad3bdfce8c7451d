// Needs no node class.
// Must lack: deep
function cloneGraph(node, copies = new Map()) {
  if (!node) return null;
  if (copies.has(node)) return copies.get(node);
  const copy = { val: node.val, neighbors: [] };
  copies.set(node, copy);
  copy.neighbors = node.neighbors.map((next) => cloneGraph(next, copies));
  return copy;
}
