// The level shrinks while the loop counts up to its length.
// Must get: wrong-neighbors on 3 nodes
// Buggy line: 11
// Must say: node 3 still in level
function cloneGraph(node: _Node | null): _Node | null {
  if (!node) return null;
  const twin = new Map<_Node, _Node>([[node, new _Node(node.val)]]);
  let level: _Node[] = [node];
  while (level.length) {
    const next: _Node[] = [];
    for (let i = 0; i < level.length; i++) {
      const cur = level.shift()!;
      for (const nb of cur.neighbors) {
        if (!twin.has(nb)) {
          twin.set(nb, new _Node(nb.val));
          next.push(nb);
        }
        twin.get(cur)!.neighbors.push(twin.get(nb)!);
      }
    }
    level = next;
  }
  return twin.get(node)!;
}
