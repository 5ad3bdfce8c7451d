// JSON has no cycles.
// Must get: threw on 2 nodes
const cloneGraph = (node) => JSON.parse(JSON.stringify(node));
