// A table of 100 has no index 100.
// Must get: not-a-node on 100 nodes
// Buggy line: 8
function cloneGraph(node) {
  if (!node) return null;
  const all = new Set([node]);
  for (const each of all) for (const next of each.neighbors) all.add(next);
  const copies = Array.from({ length: 100 }, (_, val) => new Node(val));
  copies.forEach((copy) => {
    const original = [...all].find((each) => each.val === copy.val);
    if (original) copy.neighbors = original.neighbors.map((next) => copies[next.val]);
  });
  return copies[node.val];
}
