// Adds both directions, from both ends.
// Must get: wrong-neighbors on 2 nodes
// Buggy line: 12
function cloneGraph(node) {
  if (!node) return null;
  const all = new Set([node]);
  for (const each of all) for (const next of each.neighbors) all.add(next);
  const copies = new Map([...all].map((each) => [each, new Node(each.val)]));
  for (const [each, copy] of copies) {
    for (const next of each.neighbors) {
      copy.neighbors.push(copies.get(next));
      copies.get(next).neighbors.push(copy);
    }
  }
  return copies.get(node);
}
