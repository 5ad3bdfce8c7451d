function cloneGraph(node: _Node | null): _Node | null {
    if (node === null) return null;

    const clones = new Map<_Node, _Node>();
    clones.set(node, new _Node(node.val));
    const queue: _Node[] = [node];

    while (queue.length > 0) {
        const current = queue.shift()!;
        for (const neighbor of current.neighbors) {
            if (!clones.has(neighbor)) {
                clones.set(neighbor, new _Node(neighbor.val));
                queue.push(neighbor);
            }
            clones.get(current)!.neighbors.push(neighbor);
        }
    }

    return clones.get(node)!;
}
