// The index is not used.
// Must get: wrong-neighbors on 3 nodes
// Buggy line: 11
function helper(node, memo) {
  if (memo.has(node)) {
    return memo.get(node);
  }
  const clone = new Node(node.val, []);
  memo.set(node, clone);
  for (let i = 0; i < node.neighbors.length; i++) {
    const child = helper(node.neighbors[0], memo);
    clone.neighbors.push(child);
  }
  return clone;
}
var cloneGraph = function (node) {
  if (node == null) return null;
  return helper(node, new Map());
};
