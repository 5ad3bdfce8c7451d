// Each call starts with an empty map.
// Must get: stack-overflow on 2 nodes
// Buggy line: 6
function cloneGraph(node) {
  if (node === null) return null;
  const twins = new Map();
  if (twins.has(node)) return twins.get(node);
  const twin = new Node(node.val);
  twins.set(node, twin);
  for (const next of node.neighbors) twin.neighbors.push(cloneGraph(next));
  return twin;
}
