function cloneGraph(node: _Node | null): _Node | null {
  const visit = (each: _Node, depth: number): _Node =>
    new _Node(each.val, depth < 2 ? each.neighbors.map((next) => visit(next, depth + 1)) : []);
  return node && visit(node, 0);
}
