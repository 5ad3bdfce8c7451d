// The callback gets the copy, and returns nothing.
// Must get: not-a-node on 2 nodes
// Buggy line: 21
// Must say: then returned undefined
var cloneGraph = function (node) {
    if (!node) return null;

    // 1. find all the nodes
    const all = new Set([node]);
    for (const n of all) {
        n.neighbors.forEach(m => all.add(m));
    }

    // 2. copy them
    const oldToNew = new Map();
    all.forEach(n => oldToNew.set(n, new _Node(n.val)));

    // 3. connect the copies
    for (const [oldNode, newNode] of oldToNew) {
        newNode.neighbors = oldNode.neighbors.map(m => {
            oldToNew.get(m);
        });
    }

    return oldToNew.get(node);
};
