// The longer list that concat gives is dropped.
// Must get: wrong-neighbors on 2 nodes
// Buggy line: 25
// Must say: got no link
function cloneGraph(node) {
	if (!node) {
		return null;
	}

	const head = new _Node(node.val);
	const byVal = new Map().set(node.val, head);
	const work = [[node, head]];

	while (work.length) {
		const [src, dst] = work.pop();
		const linked = src.neighbors.map(function (nbr) {
			let c = byVal.get(nbr.val);
			if (!c) {
				c = new _Node(nbr.val);
				byVal.set(nbr.val, c);
				work.push([nbr, c]);
			}
			return c;
		});
		dst.neighbors.concat(linked);
	}

	return head;
}
