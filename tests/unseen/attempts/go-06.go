func cloneGraph(node *Node) *Node {
	if node == nil {
		return nil
	}
	var made [101]*Node
	made[node.Val] = &Node{Val: node.Val}
	level := []*Node{node}
	var next []*Node
	for len(level) > 0 {
		for _, u := range level {
			for _, v := range u.Neighbors {
				if made[v.Val] == nil {
					made[v.Val] = &Node{Val: v.Val}
					next = append(next, v)
				}
				made[u.Val].Neighbors = append(made[u.Val].Neighbors, made[v.Val])
			}
		}
		level = next
	}
	return made[node.Val]
}
