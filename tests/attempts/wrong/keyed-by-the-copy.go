// Key and value have changed places.
// Must get: stack-overflow on 2 nodes
// Buggy line: 17
// Must say: under the copy of node 1, but line
func cloneGraph(node *Node) *Node {
	if node == nil {
		return nil
	}
	return helper(node, make(map[*Node]*Node))
}

func helper(node *Node, cache map[*Node]*Node) *Node {
	if hit, ok := cache[node]; ok {
		return hit
	}
	newNode := &Node{Val: node.Val}
	cache[newNode] = node
	for i := range node.Neighbors {
		newNode.Neighbors = append(newNode.Neighbors, helper(node.Neighbors[i], cache))
	}
	return newNode
}
