// Freezes what it returns.
// Must lack: nothing
function cloneGraph(node) {
  if (!node) return null;
  const all = new Set([node]);
  for (const each of all) for (const next of each.neighbors) all.add(next);
  const copies = new Map([...all].map((each) => [each, new Node(each.val)]));
  for (const [each, copy] of copies)
    copy.neighbors = each.neighbors.map((next) => copies.get(next));
  for (const copy of copies.values()) Object.freeze(Object.freeze(copy).neighbors);
  return copies.get(node);
}
