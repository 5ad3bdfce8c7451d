function collect(start) {
    const all = new Set([start]);
    for (const item of all) {
        for (const other of item.neighbors) {
            all.add(other);
        }
    }
    return [...all];
}

function cloneGraph(node) {
    if (node == null) return null;

    const originals = collect(node);
    const clones = originals.map(o => new _Node(o.val));

    originals.forEach((o, i) => {
        for (const other of o.neighbors) {
            clones[i].neighbors.push(clones[other.val - 1]);
        }
    });

    return clones[0];
}
