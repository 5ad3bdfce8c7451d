// Copies nothing.
// Must get: shared-node on 1 node
// Buggy line: 4
const cloneGraph = (node) => node;
