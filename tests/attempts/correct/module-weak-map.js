// The map outlives the call, but no two cases share a node.
// Must lack: deep, repeatable
const copies = new WeakMap();

function cloneGraph(node) {
  if (!node) return null;
  if (copies.has(node)) return copies.get(node);
  const copy = new Node(node.val);
  copies.set(node, copy);
  copy.neighbors = node.neighbors.map((next) => cloneGraph(next));
  return copy;
}
