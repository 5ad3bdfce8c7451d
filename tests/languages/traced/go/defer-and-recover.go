func cloneGraph(node *Node) (result *Node) {
	copies := map[*Node]*Node{} // gives table
	defer func() {              // gives call
		result = copies[node] // gives look-up, assign
	}()
	visit(node, copies)
	return nil // gives return
}

func visit(node *Node, copies map[*Node]*Node) {
	defer func() { _ = recover() }()
	if isCopied(node, copies) {
		return
	}
	copies[node] = &Node{Val: node.Val} // gives make, store
	for _, next := range node.Neighbors { // gives read, assign
		visit(next, copies)
		defer link(copies[node], copies[next])
	}
}

func isCopied(node *Node, copies map[*Node]*Node) bool {
	if copies[node] != nil {
		panic("copied") // gives throw
	}
	return false
}

func link(from, to *Node) {
	from.Neighbors = append([]*Node{to}, from.Neighbors...) // gives list
}
