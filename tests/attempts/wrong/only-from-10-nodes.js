// sort() compares as text, so 10 comes before 2.
// Must get: wrong-value on 10 nodes
// Buggy line: 10
function cloneGraph(node) {
  if (!node) return null;
  const all = new Set([node]);
  for (const each of all) for (const next of each.neighbors) all.add(next);
  const copies = [...all]
    .map((each) => each.val)
    .sort()
    .map((val) => new Node(val));
  for (const each of all)
    copies[each.val - 1].neighbors = each.neighbors.map((next) => copies[next.val - 1]);
  return copies[0];
}
