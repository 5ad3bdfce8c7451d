function cloneGraph(node: _Node | null): _Node | null {
  for (const all = []; ; ) all.push(new Array(1e5).fill(1));
}
