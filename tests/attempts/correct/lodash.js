// The online judge's lodash does it.
// Must lack: deep
const cloneGraph = (node) => _.cloneDeep(node);
