func cloneGraph(node *Node) *Node {
	copies := map[int]*Node{node.Val: {Val: node.Val}}
	queue := make(chan *Node, 2) // gives table
	done := make(chan *Node, 100)
	queue <- node // gives store
	for len(queue) > 0 {
		at := <-queue // gives remove, assign
		done <- at
		for _, next := range at.Neighbors {
			if copies[next.Val] == nil {
				copies[next.Val] = &Node{Val: next.Val}
				queue <- next // gives store
			}
		}
	}
	close(done)            // gives no remove
	for at := range done { // gives remove
		for _, next := range at.Neighbors {
			copies[at.Val].Neighbors = append(copies[at.Val].Neighbors, copies[next.Val]) // gives link
		}
	}
	return copies[node.Val]
}
