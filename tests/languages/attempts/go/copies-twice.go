func cloneGraph(node *Node) *Node {
	if node == nil {
		return nil
	}
	var visit func(each *Node, depth int) *Node
	visit = func(each *Node, depth int) *Node {
		copied := &Node{Val: each.Val}
		for index := 0; depth < 2 && index < len(each.Neighbors); index++ {
			copied.Neighbors = append(copied.Neighbors, visit(each.Neighbors[index], depth+1))
		}
		return copied
	}
	return visit(node, 0)
}
