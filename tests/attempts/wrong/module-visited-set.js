// The map is new for each call, but the visited set is not.
// Must get: state-leak on 2 nodes
// Buggy line: 4
const visited = new Set();

function cloneGraph(node) {
  if (!node) return null;
  const copies = new Map();
  const copyOf = (each) => copies.get(each) ?? copies.set(each, new Node(each.val)).get(each);
  const visit = (each) => {
    if (visited.has(each.val)) return;
    visited.add(each.val);
    copyOf(each).neighbors = each.neighbors.map(copyOf);
    each.neighbors.forEach(visit);
  };
  visit(node);
  return copyOf(node);
}
