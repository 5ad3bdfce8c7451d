// Drops repeats, of which there are none.
// Must lack: parallel-edges
function cloneGraph(node) {
  if (!node) return null;
  const all = new Set([node]);
  for (const each of all) for (const next of each.neighbors) all.add(next);
  const copies = new Map([...all].map((each) => [each, new Node(each.val)]));
  for (const [each, copy] of copies)
    copy.neighbors = [...new Set(each.neighbors)].map((next) => copies.get(next));
  return copies.get(node);
}
