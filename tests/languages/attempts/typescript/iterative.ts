function cloneGraph(node: _Node | null): _Node | null {
  if (!node) return null;
  const copies = new Map([[node, new _Node(node.val)]]);
  for (const [each, copy] of copies) {
    for (const next of each.neighbors) {
      if (!copies.has(next)) copies.set(next, new _Node(next.val));
      copy.neighbors.push(copies.get(next));
    }
  }
  return copies.get(node);
}
