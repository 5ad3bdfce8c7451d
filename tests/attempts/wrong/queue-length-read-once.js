// The loop does not see the queue grow.
// Must get: wrong-neighbors on 2 nodes
// Buggy line: 9
function cloneGraph(node) {
  if (!node) return null;
  const copies = new Map([[node, new Node(node.val)]]);
  const q = [node];
  const size = q.length;
  for (let i = 0; i < size; i++) {
    for (const nb of q[i].neighbors) {
      if (!copies.has(nb)) {
        copies.set(nb, new Node(nb.val));
        q.push(nb);
      }
      copies.get(q[i]).neighbors.push(copies.get(nb));
    }
  }
  return copies.get(node);
}
