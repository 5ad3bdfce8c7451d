// An empty array is truthy.
// Must get: threw on 1 node
// Buggy line: 8
function cloneGraph(node) {
  if (!node) return null;
  const m = new Map([[node, new Node(node.val)]]);
  const q = [node];
  while (q) {
    const c = q.shift();
    for (const n of c.neighbors) {
      if (!m.has(n)) { m.set(n, new Node(n.val)); q.push(n); }
      m.get(c).neighbors.push(m.get(n));
    }
  }
  return m.get(node);
}
