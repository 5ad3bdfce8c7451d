// Depth first, creating each copy before descending into it: the inner function returns nothing,
// and only fills in the neighbours of a copy that already exists.
// Time O(V + E). Space O(V), for the map and the call stack, which Go grows as needed.
// The catch: copies are made in two places, and both must record theirs in the map.

func cloneGraph(node *Node) *Node {
	if node == nil {
		return nil
	}

	root := &Node{Val: node.Val}
	copies := map[*Node]*Node{node: root}

	var link func(original, clone *Node)
	link = func(original, clone *Node) {
		for _, neighbor := range original.Neighbors {
			if known, ok := copies[neighbor]; ok {
				clone.Neighbors = append(clone.Neighbors, known)
			} else {
				created := &Node{Val: neighbor.Val}
				copies[neighbor] = created
				clone.Neighbors = append(clone.Neighbors, created)
				link(neighbor, created)
			}
		}
	}

	link(node, root)
	return root
}
