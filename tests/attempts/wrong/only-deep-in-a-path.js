// Guards against endless recursion with a depth limit.
// Must get: wrong-neighbors on 52 nodes
// Buggy line: 9
function cloneGraph(node, copies = new Map(), depth = 0) {
  if (!node) return null;
  if (copies.has(node)) return copies.get(node);
  const copy = new Node(node.val);
  copies.set(node, copy);
  if (depth <= 50)
    copy.neighbors = node.neighbors.map((next) => cloneGraph(next, copies, depth + 1));
  return copy;
}
