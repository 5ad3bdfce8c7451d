func cloneGraph(node *Node) *Node {
	if node == nil {
		return nil
	}
	copies := map[*Node]*Node{node: {Val: node.Val}}
	for queue := []*Node{node}; len(queue) > 0; queue = queue[1:] {
		copied := copies[queue[0]]
		for _, next := range queue[0].Neighbors {
			if copies[next] == nil {
				copies[next] = &Node{Val: next.Val}
				queue = append(queue, next)
			}
			copied.Neighbors = append(copied.Neighbors, copies[next])
		}
	}
	return copies[node]
}
