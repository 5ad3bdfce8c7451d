function cloneGraph(node: _Node | null): _Node | null {
  const copy = = node; // here
  return copy;
}
