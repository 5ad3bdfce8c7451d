// A typed array drops what is written past its end.
// Must get: duplicate-node on 100 nodes
// Buggy line: 7
// Must say: it ends at 99
var cloneGraph = function (node) {
  if (!node) return null;
  const seen = new Uint8Array(100), copies = [];
  const dfs = (n) => {
    if (seen[n.val]) return copies[n.val];
    seen[n.val] = 1;
    const c = (copies[n.val] = new _Node(n.val));
    for (const m of n.neighbors) c.neighbors.push(dfs(m));
    return c;
  };
  return dfs(node);
};
