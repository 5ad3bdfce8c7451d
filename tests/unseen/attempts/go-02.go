func cloneGraph(node *Node) *Node {
	if node == nil {
		return nil
	}
	clones := map[int]*Node{node.Val: {Val: node.Val}}
	queue := []*Node{node}
	for len(queue) > 0 {
		cur := queue[0]
		queue = queue[1:]
		for _, next := range cur.Neighbors {
			twin, ok := clones[next.Val]
			if !ok {
				twin := &Node{Val: next.Val}
				clones[next.Val] = twin
				queue = append(queue, next)
			}
			clones[cur.Val].Neighbors = append(clones[cur.Val].Neighbors, twin)
		}
	}
	return clones[node.Val]
}
