function cloneGraph(node: _Node | null): _Node | null {
  process.exit(3);
}
