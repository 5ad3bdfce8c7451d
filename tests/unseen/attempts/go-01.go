func cloneGraph(node *Node) *Node {
	if node == nil {
		return nil
	}
	var visited map[*Node]*Node
	var dfs func(n *Node) *Node
	dfs = func(n *Node) *Node {
		if c, ok := visited[n]; ok {
			return c
		}
		c := &Node{Val: n.Val}
		visited[n] = c
		for _, nb := range n.Neighbors {
			c.Neighbors = append(c.Neighbors, dfs(nb))
		}
		return c
	}
	return dfs(node)
}
