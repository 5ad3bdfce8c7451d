// Uses the online judge's Queue.
// Must lack: nothing
function cloneGraph(node) {
  if (!node) return null;
  const copies = new Map([[node, new Node(node.val)]]);
  const queue = new Queue([node]);
  while (!queue.isEmpty()) {
    const each = queue.dequeue();
    for (const next of each.neighbors) {
      if (!copies.has(next)) {
        copies.set(next, new Node(next.val));
        queue.enqueue(next);
      }
      copies.get(each).neighbors.push(copies.get(next));
    }
  }
  return copies.get(node);
}
