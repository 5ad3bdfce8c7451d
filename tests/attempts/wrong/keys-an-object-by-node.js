// Every node becomes the same key of a plain object.
// Must get: wrong-neighbors on 2 nodes
// Buggy line: 6
function cloneGraph(node, done = {}) {
  if (node === null) return null;
  if (node in done) return done[node];
  const twin = new Node(node.val);
  done[node] = twin;
  for (const next of node.neighbors) twin.neighbors.push(cloneGraph(next, done));
  return twin;
}
