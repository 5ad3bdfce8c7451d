var cloneGraph = function(node) {
  const memo = new Map();

  const dfs = (n) => {
    if (n === null) return null;
    if (memo.has(n)) return memo.get(n);

    const c = new _Node(n.val);
    memo.set(n, c);
    c.neighbors = n.neighbors.map((x) => {
      dfs(x);
    });
    return c;
  };

  return dfs(node);
};
