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
		copied := &Node{Val: each.Val}
		copies[each.Val] = copied
		for ; len(each.Neighbors) > 0; each.Neighbors = each.Neighbors[1:] {
			copied.Neighbors = append(copied.Neighbors, visit(each.Neighbors[0]))
		}
		return copied
	}
	return visit(node)
}
