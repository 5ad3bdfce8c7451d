type cloner struct {
	seen map[int]*Node
}

func (c *cloner) clone(n *Node) *Node {
	if got, ok := c.seen[n.Val]; ok {
		return got
	}
	out := &Node{Val: n.Val, Neighbors: []*Node{}}
	c.seen[n.Val] = out
	for _, friend := range n.Neighbors {
		out.Neighbors = append(out.Neighbors, c.clone(friend))
	}
	return out
}

func cloneGraph(node *Node) *Node {
	if node == nil {
		return &Node{}
	}
	c := cloner{seen: map[int]*Node{}}
	return c.clone(node)
}
