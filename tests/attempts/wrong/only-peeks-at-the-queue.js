// The first node is never taken out.
// Must get: timeout on 1 node
// Buggy line: 9
function cloneGraph(node) {
  if (node === null) return null;
  const twins = new Map([[node, new Node(node.val)]]);
  const waiting = [node];
  while (waiting.length > 0) {
    const first = waiting[0];
    twins.get(first).neighbors = first.neighbors.map((next) => twins.get(next));
  }
  return twins.get(node);
}
