type Frame = { src: _Node; dst: _Node; next: number };

function cloneGraph(node: _Node | null): _Node | null {
    if (!node) return null;

    const start = new _Node(node.val);
    const known = new Map<_Node, _Node>();
    known.set(node, start);
    const frames: Frame[] = [{ src: node, dst: start, next: 0 }];

    while (frames.length > 0) {
        const frame = frames[frames.length - 1];
        if (frame.next === frame.src.neighbors.length) {
            frames.shift();
            continue;
        }
        const child = frame.src.neighbors[frame.next++];
        let childCopy = known.get(child);
        if (!childCopy) {
            childCopy = new _Node(child.val);
            known.set(child, childCopy);
            frames.push({ src: child, dst: childCopy, next: 0 });
        }
        frame.dst.neighbors.push(childCopy);
    }

    return start;
}
