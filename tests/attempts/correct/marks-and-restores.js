// Keeps each copy at the end of its original's list for a while.
// Must lack: deep, read-only
function cloneGraph(node) {
  if (!node) return null;
  const marked = [];
  const visit = (each) => {
    const last = each.neighbors.at(-1);
    if (last?.isCopy) return last.copy;
    const copy = new Node(each.val);
    marked.push(each);
    each.neighbors.push({ isCopy: true, copy });
    copy.neighbors = each.neighbors.slice(0, -1).map(visit);
    return copy;
  };
  const root = visit(node);
  for (const each of marked) each.neighbors.pop();
  return root;
}
