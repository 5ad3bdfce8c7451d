function cloneGraph(node: _Node | null): _Node | null {
  if (!node) return null;

  const indexOf = new Map<number, number>();
  const built: _Node[] = [];

  function go(v: _Node): _Node {
    const at = indexOf.get(v.val);
    if (at) return built[at];

    const mine = new _Node(v.val);
    indexOf.set(v.val, built.length);
    built.push(mine);
    for (const w of v.neighbors) mine.neighbors.push(go(w));
    return mine;
  }

  return go(node);
}
