function cloneGraph(node: _Node | null): _Node | null {
  if (node === null) return null;

  const byVal: { [val: number]: _Node } = { [node.val]: new _Node(node.val) };
  const order: _Node[] = [node];

  for (let head = 0, size = order.length; head < size; head++) {
    const { val, neighbors } = order[head];
    for (const n of neighbors) {
      if (byVal[n.val] === undefined) {
        byVal[n.val] = new _Node(n.val);
        order.push(n);
      }
      byVal[val].neighbors.push(byVal[n.val]);
    }
  }

  return byVal[node.val];
}
