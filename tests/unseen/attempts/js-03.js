const cloneGraph = (node, seen = new Map()) => {
  if (!node) return node
  if (seen.has(node.val)) return seen.get(node.val)
  const out = new _Node(node.val)
  seen.set(node.val, out)
  out.neighbors = node.neighbors.map(n => cloneGraph(n))
  return out
}
