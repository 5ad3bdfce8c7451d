// fill() puts the same array in every place.
// Must get: shared-list on 2 nodes
// Buggy line: 8
function cloneGraph(node) {
  if (!node) return null;
  const all = new Set([node]);
  for (const each of all) for (const next of each.neighbors) all.add(next);
  const lists = new Array(101).fill([]);
  const copies = new Map([...all].map((each) => [each, new Node(each.val, lists[each.val])]));
  for (const [each, copy] of copies)
    for (const next of each.neighbors) copy.neighbors.push(copies.get(next));
  return copies.get(node);
}
