// Uses the input's list as its queue.
// Must get: input-changed on 2 nodes
// Buggy line: 9
function cloneGraph(node, copies = new Map()) {
  if (!node) return null;
  if (copies.has(node)) return copies.get(node);
  const copy = new Node(node.val);
  copies.set(node, copy);
  while (node.neighbors.length > 0) copy.neighbors.push(cloneGraph(node.neighbors.shift(), copies));
  return copy;
}
