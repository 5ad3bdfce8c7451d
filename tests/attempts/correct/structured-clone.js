// The platform does it.
// Must lack: deep
const cloneGraph = (node) => structuredClone(node);
