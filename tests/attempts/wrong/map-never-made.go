// The map is declared, and never made.
// Must get: threw on 1 node
// Buggy line: 9
// Must say: set visited to nil
func cloneGraph(node *Node) *Node {
	if node == nil {
		return nil
	}
	var visited map[*Node]*Node
	return clone(node, visited)
}

func clone(n *Node, visited map[*Node]*Node) *Node {
	if c, ok := visited[n]; ok {
		return c
	}
	c := &Node{Val: n.Val}
	visited[n] = c
	for _, nb := range n.Neighbors {
		c.Neighbors = append(c.Neighbors, clone(nb, visited))
	}
	return c
}
