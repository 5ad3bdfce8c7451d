function cloneGraph(node: _Node | null): _Node | null {
  if (!node) return null;
  const copies = new Map<number, _Node>();
  const visit = (each: _Node): _Node => {
    const copy = new _Node(each.val);
    copies.set(each.val, copy);
    for (const next of each.neighbors) copy.neighbors.push(visit(next));
    return copy;
  };
  return visit(node);
}
