// A generator walks, and the caller copies.
// Must lack: nothing
function* walk(start) {
  const seen = new Set([start]);
  for (const each of seen) {
    yield each;
    for (const next of each.neighbors) seen.add(next);
  }
}

function cloneGraph(node) {
  if (!node) return null;
  const copies = new Map([...walk(node)].map((each) => [each, new Node(each.val)]));
  for (const [each, copy] of copies)
    copy.neighbors = each.neighbors.map((next) => copies.get(next));
  return copies.get(node);
}
