// The test and the store use different keys.
// Must get: timeout|out-of-memory on 2 nodes
// Buggy line: 12
var cloneGraph = function (node) {
  if (!node) return null;
  const map = new Map();
  map.set(node, new Node(node.val));
  const queue = [node];
  while (queue.length > 0) {
    const cur = queue.shift();
    for (const nb of cur.neighbors) {
      if (!map.has(nb.val)) {
        map.set(nb, new Node(nb.val));
        queue.push(nb);
      }
      map.get(cur).neighbors.push(map.get(nb));
    }
  }
  return map.get(node);
};
