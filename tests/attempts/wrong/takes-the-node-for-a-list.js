// The argument is not an adjacency list.
// Must get: threw on 1 node
// Buggy line: 6
function cloneGraph(rows) {
  if (rows === null) return null;
  const twins = rows.map((_, index) => new Node(index + 1));
  rows.forEach((row, index) => (twins[index].neighbors = row.map((val) => twins[val - 1])));
  return twins[0];
}
