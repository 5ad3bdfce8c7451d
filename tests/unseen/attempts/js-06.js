var cloneGraph = function(node) {
    var table = [];

    var build = function(src) {
        var dst = new _Node(src.val);
        table[src.val] = dst;
        for (var i = 0; i < src.neighbors.length; i++) {
            var nb = src.neighbors[i];
            if (table[nb.val] === undefined) {
                build(nb);
            }
            dst.neighbors.push(table[nb.val]);
        }
        return dst;
    };

    return build(node);
};
