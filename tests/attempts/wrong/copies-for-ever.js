// Has no map at all.
// Must get: out-of-memory on 2 nodes
// Buggy line: 12
function cloneGraph(node) {
  if (!node) return null;
  const root = new Node(node.val);
  const queue = [[node, root]];
  for (const [each, copy] of queue) {
    for (const next of each.neighbors) {
      const made = new Node(next.val);
      copy.neighbors.push(made);
      queue.push([next, made]);
    }
  }
  return root;
}
