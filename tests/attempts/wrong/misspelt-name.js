// Exports a function that it never declared.
// Must get: load-error
function clonGraph(node) {
  return node;
}

module.exports = cloneGraph;
