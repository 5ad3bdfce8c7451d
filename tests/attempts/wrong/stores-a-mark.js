// A mark is stored where the copy belongs.
// Must get: not-a-node on 2 nodes
// Buggy line: 10
var cloneGraph = function (node) {
  if (!node) return null;
  const visited = {};
  const dfs = (cur) => {
    if (visited[cur.val]) return visited[cur.val];
    const copy = new Node(cur.val);
    visited[cur.val] = true;
    for (const nb of cur.neighbors) {
      copy.neighbors.push(dfs(nb));
    }
    return copy;
  };
  return dfs(node);
};
