// Values are unique, so they may be the keys.
// Must lack: deep, duplicate-values
function cloneGraph(node, copies = new Map()) {
  if (!node) return null;
  if (copies.has(node.val)) return copies.get(node.val);
  const copy = new Node(node.val);
  copies.set(node.val, copy);
  copy.neighbors = node.neighbors.map((next) => cloneGraph(next, copies));
  return copy;
}
