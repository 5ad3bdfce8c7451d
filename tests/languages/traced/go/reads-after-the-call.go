// Go reads the first argument of append after the call in its second, which has added to that list.
func cloneGraph(node *Node) *Node {
	return walk(node, nil, make([]*Node, 101)) // gives table
}

func walk(node, from *Node, copies []*Node) *Node {
	if node == nil {
		return nil
	}
	made := copies[node.Val] // gives look-up
	isNew := made == nil
	if isNew {
		made = &Node{Val: node.Val}
		copies[node.Val] = made // gives store
	}
	if from != nil {
		made.Neighbors = append(made.Neighbors, from) // gives link
	}
	for _, next := range node.Neighbors {
		if isNew && (copies[next.Val] == nil || !lists(made, copies[next.Val])) {
			made.Neighbors = append(made.Neighbors, walk(next, made, copies)) // gives link
		}
	}
	return made
}

func lists(node, other *Node) bool {
	for _, each := range node.Neighbors {
		if each == other {
			return true
		}
	}
	return false
}
