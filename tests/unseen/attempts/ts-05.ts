function cloneGraph(node: _Node | null): _Node | null {
    if (node == null) {
        return null;
    }

    const copies = new Map<number, _Node>();
    const expanded = new Set<number>();

    function copyOf(val: number): _Node {
        if (!copies.has(val)) {
            copies.set(val, new _Node(val));
        }
        return copies.get(val)!;
    }

    const line: _Node[] = [node];
    while (line.length > 0) {
        const front = line.shift()!;
        expanded.add(front.val);
        for (const other of front.neighbors) {
            copyOf(front.val).neighbors.push(copyOf(other.val));
            if (!expanded.has(other.val)) {
                line.push(other);
            }
        }
    }

    return copyOf(node.val);
}
