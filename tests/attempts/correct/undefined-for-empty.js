// Either kind of nothing will do.
// Must lack: deep
function cloneGraph(node, copies = new Map()) {
  if (!node) return;
  if (copies.has(node)) return copies.get(node);
  const copy = new Node(node.val);
  copies.set(node, copy);
  copy.neighbors = node.neighbors.map((next) => cloneGraph(next, copies));
  return copy;
}
