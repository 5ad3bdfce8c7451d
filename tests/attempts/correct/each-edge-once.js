// Links both ends of an edge when it meets the earlier one.
// Must lack: self-loops, directed, keeps-order
function cloneGraph(node) {
  if (!node) return null;
  const all = new Set([node]);
  for (const each of all) for (const next of each.neighbors) all.add(next);
  const copies = new Map([...all].map((each) => [each, new Node(each.val)]));
  const done = new Set();
  for (const [each, copy] of copies) {
    done.add(each);
    for (const next of each.neighbors.filter((other) => !done.has(other))) {
      copy.neighbors.push(copies.get(next));
      copies.get(next).neighbors.push(copy);
    }
  }
  return copies.get(node);
}
