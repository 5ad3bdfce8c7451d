var cloneGraph = function (node) {
  if (node === null) {
    return null;
  }
  const stack = [node];
  const made = new Map([[node, new _Node(node.val)]]);
  while (stack.length > 0) {
    const top = stack.pop();
    top.neighbors.forEach((n) => {
      if (made.has(n)) {
        made.get(top).neighbors.push(made.get(n));
      } else {
        made.set(n, new _Node(n.val));
        stack.push(n);
      }
    });
  }
  return made.get(node);
};
