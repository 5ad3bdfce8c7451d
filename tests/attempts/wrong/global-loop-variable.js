// The recursion shares one undeclared i.
// Must get: wrong-neighbors on 3 nodes
// Buggy line: 9
function cloneGraph(node, copies = new Map()) {
  if (!node) return null;
  if (copies.has(node)) return copies.get(node);
  const copy = new Node(node.val);
  copies.set(node, copy);
  for (i = 0; i < node.neighbors.length; i++)
    copy.neighbors.push(cloneGraph(node.neighbors[i], copies));
  return copy;
}
