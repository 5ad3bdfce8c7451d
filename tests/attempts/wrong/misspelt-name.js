// Misspells a class that its function needs.
// Must get: load-error
// Buggy line: 4
const copies = new WeekMap();

function cloneGraph(node) {
  return copies.get(node);
}
