// The map starts without the first node.
// Must get: threw on 2 nodes
// Buggy line: 7
function cloneGraph(node: _Node | null): _Node | null {
  if (node === null) return null;
  const root = new _Node(node.val);
  const clones = new Map<number, _Node>();
  const stack: _Node[] = [node];
  while (stack.length !== 0) {
    const top = stack.pop()!;
    const topClone = clones.get(top.val)!;
    top.neighbors.forEach((n) => {
      if (!clones.has(n.val)) {
        clones.set(n.val, new _Node(n.val));
        stack.push(n);
      }
      topClone.neighbors.push(clones.get(n.val)!);
    });
  }
  return root;
}
