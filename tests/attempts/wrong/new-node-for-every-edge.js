// Knows what it has visited, but not what it has copied.
// Must get: duplicate-node on 2 nodes
// Buggy line: 11
function cloneGraph(node) {
  if (!node) return null;
  const root = new Node(node.val);
  const seen = new Set([node]);
  const queue = [[node, root]];
  for (const [each, copy] of queue) {
    for (const next of each.neighbors) {
      const made = new Node(next.val);
      copy.neighbors.push(made);
      if (!seen.has(next)) queue.push([next, made]);
      seen.add(next);
    }
  }
  return root;
}
