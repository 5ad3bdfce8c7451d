class GraphCopier {
    private readonly finished = new Map<_Node, _Node>();

    copy(from: _Node): _Node {
        const hit = this.finished.get(from);
        if (hit !== undefined) {
            return hit;
        }
        const to = new _Node(from.val);
        for (const n of from.neighbors) {
            to.neighbors.push(this.copy(n));
        }
        this.finished.set(from, to);
        return to;
    }
}

function cloneGraph(node: _Node | null): _Node | null {
    if (node === null) {
        return null;
    }
    return new GraphCopier().copy(node);
}
