// The helper reads the list of the outer function's node.
// Must get: wrong-neighbors on 2 nodes
// Buggy line: 11
function cloneGraph(node) {
  if (!node) return null;
  const m = new Map();
  function dfs(n) {
    if (m.has(n)) return m.get(n);
    const c = new Node(n.val);
    m.set(n, c);
    for (const x of node.neighbors) {
      c.neighbors.push(dfs(x));
    }
    return c;
  }
  return dfs(node);
}
