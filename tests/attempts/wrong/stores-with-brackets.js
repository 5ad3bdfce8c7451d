// Brackets set a property of the map, which `has` cannot see.
// Must get: stack-overflow on 2 nodes
// Buggy line: 8
function cloneGraph(node, twins = new Map()) {
  if (node === null) return null;
  if (twins.has(node.val)) return twins.get(node.val);
  const twin = new Node(node.val);
  twins[node.val] = twin;
  for (const next of node.neighbors) twin.neighbors.push(cloneGraph(next, twins));
  return twin;
}
