// The node that is marked is not the new one.
// Must get: duplicate-node on 3 nodes
// Buggy line: 15
function cloneGraph(node: _Node | null): _Node | null {
  if (!node) return null;
  const seen = new Set<_Node>([node]);
  const copy: _Node[] = [];
  copy[node.val] = new _Node(node.val);
  let level = [node];
  while (level.length) {
    const next: _Node[] = [];
    for (const u of level) {
      for (const v of u.neighbors) {
        if (!seen.has(v)) {
          seen.add(u);
          copy[v.val] = new _Node(v.val);
          next.push(v);
        }
        copy[u.val].neighbors.push(copy[v.val]);
      }
    }
    level = next;
  }
  return copy[node.val];
}
