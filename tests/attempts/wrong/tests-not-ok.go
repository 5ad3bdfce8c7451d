// The test of the look-up is the wrong way round.
// Must get: not-a-node on 1 node
// Buggy line: 11
func cloneGraph(node *Node) *Node {
	seen := map[*Node]*Node{}
	var dfs func(n *Node) *Node
	dfs = func(n *Node) *Node {
		if n == nil {
			return nil
		}
		if c, ok := seen[n]; !ok {
			return c
		}
		c := &Node{Val: n.Val}
		seen[n] = c
		for _, nb := range n.Neighbors {
			c.Neighbors = append(c.Neighbors, dfs(nb))
		}
		return c
	}
	return dfs(node)
}
