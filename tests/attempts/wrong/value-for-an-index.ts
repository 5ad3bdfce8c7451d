// Values begin at 1, and indices at 0.
// Must get: not-a-node on 2 nodes
// Buggy line: 22
// Must say: did not find 2 in nodes
type AdjList = number[][];

function serialize(start: _Node): AdjList {
    const rows: AdjList = [];
    const stack = [start];
    while (stack.length) {
        const n = stack.pop()!;
        if (rows[n.val - 1]) continue;
        rows[n.val - 1] = n.neighbors.map(x => x.val);
        stack.push(...n.neighbors);
    }
    return rows;
}

function deserialize(rows: AdjList): _Node[] {
    const nodes = rows.map((_, i) => new _Node(i + 1));
    rows.forEach((row, i) => {
        nodes[i].neighbors = row.map(v => nodes[v]);
    });
    return nodes;
}

function cloneGraph(node: _Node | null): _Node | null {
    return node ? deserialize(serialize(node))[node.val - 1] : null;
}
