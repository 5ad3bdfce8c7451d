// The field is called neighbors.
// Must get: not-a-node on 1 node
// Buggy line: 9
function cloneGraph(node, copies = new Map()) {
  if (!node) return null;
  if (copies.has(node)) return copies.get(node);
  const copy = { val: node.val };
  copies.set(node, copy);
  copy.neighbours = node.neighbors.map((next) => cloneGraph(next, copies));
  return copy;
}
