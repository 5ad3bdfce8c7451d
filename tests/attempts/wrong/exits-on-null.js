// Gives up as a script would.
// Must get: crashed on 0 nodes
// Buggy line: 5
function cloneGraph(node, copies = new Map()) {
  if (!node) process.exit(1);
  if (copies.has(node)) return copies.get(node);
  const copy = new Node(node.val);
  copies.set(node, copy);
  copy.neighbors = node.neighbors.map((next) => cloneGraph(next, copies));
  return copy;
}
