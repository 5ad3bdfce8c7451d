/**
 * @param {_Node} node
 * @return {_Node}
 */
var cloneGraph = function(node) {
    if (!node) return null;
    const copies = {};

    function walk(cur) {
        if (copies[cur]) return copies[cur];
        const twin = new _Node(cur.val);
        copies[cur] = twin;
        for (const next of cur.neighbors) {
            twin.neighbors.push(walk(next));
        }
        return twin;
    }

    return walk(node);
};
