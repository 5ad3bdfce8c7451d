// The loop is never closed.
// Must get: load-error
// Buggy line: 9
function cloneGraph(node: _Node | null, twins = new Map()): _Node | null {
  if (node === null) return null;
  if (twins.has(node)) return twins.get(node);
  const twin = new _Node(node.val);
  twins.set(node, twin);
  for (const next of node.neighbors) {
    twin.neighbors.push(cloneGraph(next, twins)!);
  return twin;
}
