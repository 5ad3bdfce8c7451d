var cloneGraph = function(node) {
    if (!node) {
        return null;
    }

    // step 1: adjacency list
    const adjacency = new Map();
    const pending = [node];
    while (pending.length) {
        const { val, neighbors } = pending.pop();
        if (adjacency.has(val)) break;
        adjacency.set(val, neighbors.map(n => n.val));
        pending.push(...neighbors);
    }

    // step 2: fresh nodes
    const fresh = new Map();
    for (const val of adjacency.keys()) {
        fresh.set(val, new _Node(val));
    }

    // step 3: edges
    for (const [val, list] of adjacency) {
        fresh.get(val).neighbors = list.map(v => fresh.get(v));
    }
    return fresh.get(node.val);
};
