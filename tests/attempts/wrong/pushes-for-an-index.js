// The array is filled in order, and read by value.
// Must get: wrong-neighbors on 2 nodes
// Buggy line: 10
function cloneGraph(node) {
  if (!node) return null;
  const copies = [];
  function dfs(n) {
    if (copies[n.val]) return copies[n.val];
    const c = new Node(n.val);
    copies.push(c);
    for (const x of n.neighbors) c.neighbors.push(dfs(x));
    return c;
  }
  return dfs(node);
}
