// The test for a new node lacks its "not".
// Must get: not-a-node on 2 nodes
// Buggy line: 11
function cloneGraph(node) {
  if (!node) return null;
  const copies = new Map([[node, new Node(node.val)]]);
  const q = [node];
  while (q.length) {
    const cur = q.shift();
    for (const nb of cur.neighbors) {
      if (copies.has(nb)) {
        copies.set(nb, new Node(nb.val));
        q.push(nb);
      }
      copies.get(cur).neighbors.push(copies.get(nb));
    }
  }
  return copies.get(node);
}
