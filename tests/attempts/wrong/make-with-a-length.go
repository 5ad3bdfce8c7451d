// The slice begins with nils, and append adds after them.
// Must get: not-a-node on 2 nodes
// Buggy line: 15
// Must say: to [nil]
func cloneGraph(node *Node) *Node {
	seen := map[*Node]*Node{}
	var dfs func(n *Node) *Node
	dfs = func(n *Node) *Node {
		if n == nil {
			return nil
		}
		if c, ok := seen[n]; ok {
			return c
		}
		c := &Node{Val: n.Val, Neighbors: make([]*Node, len(n.Neighbors))}
		seen[n] = c
		for _, nb := range n.Neighbors {
			c.Neighbors = append(c.Neighbors, dfs(nb))
		}
		return c
	}
	return dfs(node)
}
