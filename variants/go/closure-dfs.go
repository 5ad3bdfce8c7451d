// Depth first, with a closure: each call makes its own map, and an inner function fills it.
// A copy is recorded before its neighbours are visited, which is what ends a cycle.
// Time O(V + E). Space O(V), for the map and the call stack, which Go grows as needed.
// The catch: a function literal can call itself only through a variable declared before it.

func cloneGraph(node *Node) *Node {
	if node == nil {
		return nil
	}

	copies := map[*Node]*Node{}

	var copyOf func(original *Node) *Node
	copyOf = func(original *Node) *Node {
		if known, ok := copies[original]; ok {
			return known
		}

		clone := &Node{Val: original.Val}
		copies[original] = clone
		for _, neighbor := range original.Neighbors {
			clone.Neighbors = append(clone.Neighbors, copyOf(neighbor))
		}
		return clone
	}

	return copyOf(node)
}
