// Marks a visit by negating the input's value.
// Must get: input-changed on 1 node
// Buggy line: 8
function cloneGraph(node, copies = []) {
  if (!node) return null;
  if (node.val < 0) return copies[-node.val];
  const copy = (copies[node.val] = new Node(node.val));
  node.val = -node.val;
  copy.neighbors = node.neighbors.map((next) => cloneGraph(next, copies));
  return copy;
}
