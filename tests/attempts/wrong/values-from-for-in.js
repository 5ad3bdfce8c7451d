// The keys of an object are strings.
// Must get: wrong-value on 1 node
// Buggy line: 14
function cloneGraph(node) {
  if (!node) return null;
  const byValue = {};
  const visit = (each) => {
    if (byValue[each.val]) return;
    byValue[each.val] = each;
    each.neighbors.forEach(visit);
  };
  visit(node);
  const copies = {};
  for (const val in byValue) copies[val] = new Node(val);
  for (const val in byValue)
    copies[val].neighbors = byValue[val].neighbors.map((next) => copies[next.val]);
  return copies[node.val];
}
