// The loop counts in twos.
// Must get: wrong-neighbors on 3 nodes
// Buggy line: 16
type cloner struct {
	seen map[int]*Node
}

func (c *cloner) clone(n *Node) *Node {
	if dup, found := c.seen[n.Val]; found {
		return dup
	}
	dup := new(Node)
	dup.Val = n.Val
	c.seen[n.Val] = dup
	links := make([]*Node, 0, len(n.Neighbors))
	for i := 0; i < len(n.Neighbors); i += 2 {
		links = append(links, c.clone(n.Neighbors[i]))
	}
	dup.Neighbors = links
	return dup
}

func cloneGraph(node *Node) *Node {
	if node == nil {
		return nil
	}
	c := &cloner{seen: map[int]*Node{}}
	return c.clone(node)
}
