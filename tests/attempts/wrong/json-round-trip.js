// JSON has no cycles.
// Must get: threw on 2 nodes
// Buggy line: 4
const cloneGraph = (node) => JSON.parse(JSON.stringify(node));
