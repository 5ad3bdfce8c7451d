func cloneGraph(node *Node) *Node {
	if node == nil {
		return nil
	}

	byVal := map[int]*Node{}
	get := func(v int) *Node {
		if byVal[v] == nil {
			byVal[v] = &Node{Val: v}
		}
		return byVal[v]
	}

	enqueued := map[int]bool{}
	work := []*Node{node}
	for len(work) > 0 {
		var head *Node
		head, work = work[0], work[1:]
		dup := get(head.Val)
		for _, e := range head.Neighbors {
			dup.Neighbors = append(dup.Neighbors, get(e.Val))
			if !enqueued[e.Val] {
				enqueued[e.Val] = true
				work = append(work, e)
			}
		}
	}
	return get(node.Val)
}
