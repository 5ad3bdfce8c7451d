// Depth first, with the map as an argument, so that everything the recursion depends on shows in
// its signature. A map is passed as a reference: all the calls share one.
// Time O(V + E). Space O(V), for the map and the call stack, which Go grows as needed.
// The catch: the caller must make the map, since storing in a nil one panics.

func cloneGraph(node *Node) *Node {
	if node == nil {
		return nil
	}
	return copyNode(node, map[*Node]*Node{})
}

func copyNode(node *Node, copies map[*Node]*Node) *Node {
	if known, ok := copies[node]; ok {
		return known
	}

	clone := &Node{Val: node.Val}
	copies[node] = clone
	for _, neighbor := range node.Neighbors {
		clone.Neighbors = append(clone.Neighbors, copyNode(neighbor, copies))
	}
	return clone
}
