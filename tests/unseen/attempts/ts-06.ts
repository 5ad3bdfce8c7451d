function cloneGraph(node: _Node | null): _Node | null {
  if (!node) return null

  const pairs = new Map<_Node, _Node>()
  const discover = (n: _Node): void => {
    if (pairs.has(n)) return
    pairs.set(n, new _Node(n.val))
    n.neighbors.forEach(discover)
  }
  discover(node)

  pairs.forEach((original, copy) => {
    copy.neighbors = original.neighbors.map(n => pairs.get(n)!)
  })

  return pairs.get(node)!
}
