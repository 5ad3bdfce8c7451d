// Copies nothing.
// Must get: shared-node on 1 node
const cloneGraph = (node) => node;
