// `forEach` gives nothing back.
// Must get: not-a-node on 1 node
// Buggy line: 9
function cloneGraph(node, twins = new Map()) {
  if (node === null) return null;
  if (twins.has(node)) return twins.get(node);
  const twin = new Node(node.val);
  twins.set(node, twin);
  twin.neighbors = node.neighbors.forEach((next) => cloneGraph(next, twins));
  return twin;
}
