function cloneGraph(node: _Node | null): _Node | null {
    if (!node) return null;

    const pool: _Node[] = new Array(101).fill(new _Node());
    const seen: boolean[] = new Array(101).fill(false);
    const stack: _Node[] = [node];
    seen[node.val] = true;

    while (stack.length) {
        const cur = stack.pop() as _Node;
        pool[cur.val].val = cur.val;
        for (const nb of cur.neighbors) {
            pool[cur.val].neighbors.push(pool[nb.val]);
            if (!seen[nb.val]) {
                seen[nb.val] = true;
                stack.push(nb);
            }
        }
    }
    return pool[node.val];
}
