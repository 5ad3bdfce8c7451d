function cloneGraph(node: _Node | null): _Node | null {
  if (!node || node.neighbors.length === 0) return node;

  const registry = new Map<number, _Node>();

  const visit = (n: _Node): _Node => {
    const known = registry.get(n.val);
    if (known) return known;
    const created = new _Node(n.val);
    registry.set(n.val, created);
    created.neighbors = n.neighbors.map(visit);
    return created;
  };

  return visit(node);
}
