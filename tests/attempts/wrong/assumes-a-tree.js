// Only avoids going straight back.
// Must get: stack-overflow on 3 nodes
// Buggy line: 9
function cloneGraph(node) {
  if (!node) return null;
  const visit = (each, parent, parentCopy) => {
    const copy = new Node(each.val);
    copy.neighbors = each.neighbors.map((next) =>
      next === parent ? parentCopy : visit(next, each, copy),
    );
    return copy;
  };
  return visit(node);
}
