// A shift wraps round at 32 bits.
// Must get: not-a-node on 33 nodes
// Buggy line: 9
function cloneGraph(node) {
  if (!node) return null;
  let seen = 0;
  const copies = [];
  const visit = (each) => {
    if (seen & (1 << each.val)) return copies[each.val];
    seen |= 1 << each.val;
    const copy = (copies[each.val] = new Node(each.val));
    copy.neighbors = each.neighbors.map(visit);
    return copy;
  };
  return visit(node);
}
