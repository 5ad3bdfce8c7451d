/**
 * Breadth first copy.
 */
var cloneGraph = function (root) {
	if (!root) return null;

	const rootCopy = new _Node(root.val);
	const oldToNew = new WeakMap();
	const queue = [[root, rootCopy]];

	while (queue.length !== 0) {
		const [oldNode, newNode] = queue.shift();
		for (const friend of oldNode.neighbors) {
			let friendCopy = oldToNew.get(friend);
			if (!friendCopy) {
				friendCopy = new _Node(friend.val);
				oldToNew.set(friend, friendCopy);
				queue.push([friend, friendCopy]);
			}
			newNode.neighbors.push(friendCopy);
		}
	}

	return rootCopy;
};
