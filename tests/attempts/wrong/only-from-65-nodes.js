// A 64-bit mask has no bit for node 65.
// Must get: duplicate-node on 65 nodes
// Buggy line: 10
function cloneGraph(node) {
  if (!node) return null;
  const seen = new BigUint64Array(1);
  const copies = [];
  const visit = (each) => {
    if (seen[0] & (1n << BigInt(each.val - 1))) return copies[each.val];
    seen[0] |= 1n << BigInt(each.val - 1);
    const copy = (copies[each.val] = new Node(each.val));
    copy.neighbors = each.neighbors.map(visit);
    return copy;
  };
  return visit(node);
}
