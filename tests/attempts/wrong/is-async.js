// Returns a promise.
// Must get: not-a-node on 0 nodes
// Buggy line: 4
async function cloneGraph(node) {
  if (!node) return null;
  const all = new Set([node]);
  for (const each of all) for (const next of each.neighbors) all.add(next);
  const copies = new Map([...all].map((each) => [each, new Node(each.val)]));
  for (const [each, copy] of copies)
    copy.neighbors = each.neighbors.map((next) => copies.get(next));
  return copies.get(node);
}
