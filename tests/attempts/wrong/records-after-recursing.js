// The copy is recorded too late to end a cycle.
// Must get: stack-overflow on 2 nodes
// Buggy line: 11
function cloneGraph(node, copies = new Map()) {
  if (!node) return null;
  if (copies.has(node)) return copies.get(node);
  const copy = new Node(
    node.val,
    node.neighbors.map((next) => cloneGraph(next, copies)),
  );
  copies.set(node, copy);
  return copy;
}
