// The first node is never queued.
// Must get: wrong-neighbors on 2 nodes
// Buggy line: 8
var cloneGraph = function (node) {
  if (!node) return null;
  const map = new Map();
  map.set(node, new Node(node.val));
  const queue = [];
  while (queue.length > 0) {
    const cur = queue.shift();
    for (const nb of cur.neighbors) {
      if (!map.has(nb)) {
        map.set(nb, new Node(nb.val));
        queue.push(nb);
      }
      map.get(cur).neighbors.push(map.get(nb));
    }
  }
  return map.get(node);
};
