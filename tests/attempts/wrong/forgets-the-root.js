// The first copy never goes into the map.
// Must get: duplicate-node on 2 nodes
// Buggy line: 14
function cloneGraph(node) {
  if (!node) return null;
  const copies = new Map();
  const visit = (each) => {
    if (copies.has(each)) return copies.get(each);
    const copy = new Node(each.val);
    copies.set(each, copy);
    copy.neighbors = each.neighbors.map(visit);
    return copy;
  };
  return new Node(node.val, node.neighbors.map(visit));
}
