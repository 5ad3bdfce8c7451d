function cloneGraph(node) {
  if (!node) return null;
  const done = new Map();

  function duplicate(original) {
    if (done.has(original.val)) {
      return done.get(original.val);
    }
    const result = new _Node(original.val, original.neighbors);
    done.set(original.val, result);
    for (let k = 0; k < original.neighbors.length; k++) {
      result.neighbors[k] = duplicate(original.neighbors[k]);
    }
    return result;
  }

  return duplicate(node);
}
