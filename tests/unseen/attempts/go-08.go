func cloneGraph(node *Node) *Node {
	if node == nil {
		return node
	}

	nodes := make([]Node, 101)
	nodes[node.Val].Val = node.Val
	order := []*Node{node}

	for i := 0; i < len(order); i++ {
		for _, w := range order[i].Neighbors {
			if nodes[w.Val].Val == 0 {
				nodes[w.Val].Val = w.Val
				order = append(order, w)
			}
		}
	}

	for _, v := range order {
		target := nodes[v.Val]
		for _, w := range v.Neighbors {
			target.Neighbors = append(target.Neighbors, &nodes[w.Val])
		}
	}

	return &nodes[node.Val]
}
