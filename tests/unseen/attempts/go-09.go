func cloneGraph(node *Node) *Node {
	if node == nil {
		return nil
	}
	lookup := map[int]*Node{}
	var walk func(*Node)
	walk = func(at *Node) {
		mine := &Node{Val: at.Val}
		lookup[at.Val] = mine
		for _, to := range at.Neighbors {
			if theirs, found := lookup[to.Val]; found {
				mine.Neighbors = append(mine.Neighbors, theirs)
				return
			}
			walk(to)
			mine.Neighbors = append(mine.Neighbors, lookup[to.Val])
		}
	}
	walk(node)
	return lookup[node.Val]
}
