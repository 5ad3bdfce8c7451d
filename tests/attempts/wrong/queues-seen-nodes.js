// Puts every neighbour on the queue, seen or not.
// Must get: timeout on 2 nodes
// Buggy line: 11
function cloneGraph(node) {
  if (!node) return null;
  const copies = new Map();
  const queue = [node];
  while (queue.length > 0) {
    const each = queue.pop();
    if (!copies.has(each)) copies.set(each, new Node(each.val));
    for (const next of each.neighbors) queue.push(next);
  }
  return copies.get(node);
}
