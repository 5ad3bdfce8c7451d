func cloneGraph(node *Node) *Node {
	if node == nil {
		return nil
	}

	copies := make(map[*Node]*Node)
	copies[node] = &Node{Val: node.Val}
	stack := []*Node{node}

	for len(stack) != 0 {
		top := stack[len(stack)-1]
		stack = stack[1:]

		for _, adj := range top.Neighbors {
			if _, exists := copies[adj]; !exists {
				copies[adj] = &Node{Val: adj.Val}
				stack = append(stack, adj)
			}
			copies[top].Neighbors = append(copies[top].Neighbors, copies[adj])
		}
	}

	return copies[node]
}
