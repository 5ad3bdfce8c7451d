var cloneGraph = function(node) {
    if (!node) return null;

    let lookup = new Map();
    lookup.set(node.val, new _Node(node.val, []));
    let level = [node];

    // one ring of the graph at a time
    while (level.length) {
        let nextLevel = [];
        for (let current of level) {
            let copy = lookup.get(current.val);
            for (let adj in current.neighbors) {
                if (!lookup.has(adj.val)) {
                    lookup.set(adj.val, new _Node(adj.val, []));
                    nextLevel.push(adj);
                }
                copy.neighbors.push(lookup.get(adj.val));
            }
        }
        level = nextLevel;
    }

    return lookup.get(node.val);
};
