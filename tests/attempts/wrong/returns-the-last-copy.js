// Returns whichever copy was made last.
// Must get: wrong-start on 2 nodes
// Buggy line: 11
function cloneGraph(node) {
  if (!node) return null;
  const all = new Set([node]);
  for (const each of all) for (const next of each.neighbors) all.add(next);
  const copies = new Map([...all].map((each) => [each, new Node(each.val)]));
  for (const [each, copy] of copies)
    copy.neighbors = each.neighbors.map((next) => copies.get(next));
  return [...copies.values()].pop();
}
