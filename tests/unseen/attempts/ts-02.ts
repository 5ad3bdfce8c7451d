function copyNode(source: _Node, cache: Record<number, _Node>): _Node {
  if (source.val in cache) {
    return cache[source.val];
  }
  const target = new _Node(source.val);
  cache[source.val] = target;
  source.neighbors.forEach((adjacent) => {
    target.neighbors.concat(copyNode(adjacent, cache));
  });
  return target;
}

function cloneGraph(node: _Node | null): _Node | null {
  return node ? copyNode(node, {}) : null;
}
