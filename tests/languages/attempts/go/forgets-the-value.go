func cloneGraph(node *Node) *Node {
	if node == nil {
		return nil
	}
	copies := map[int]*Node{}
	var visit func(each *Node) *Node
	visit = func(each *Node) *Node {
		if copied, ok := copies[each.Val]; ok {
			return copied
		}
		copied := &Node{}
		copies[each.Val] = copied
		for _, next := range each.Neighbors {
			copied.Neighbors = append(copied.Neighbors, visit(next))
		}
		return copied
	}
	return visit(node)
}
