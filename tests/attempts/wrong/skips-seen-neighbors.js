// Links a neighbour only when it is new.
// Must get: wrong-neighbors on 2 nodes
// Buggy line: 10
function cloneGraph(node, copies = new Map()) {
  if (!node) return null;
  if (copies.has(node)) return copies.get(node);
  const copy = new Node(node.val);
  copies.set(node, copy);
  for (const next of node.neighbors)
    if (!copies.has(next)) copy.neighbors.push(cloneGraph(next, copies));
  return copy;
}
