var copies [3]*Node // gives table

func cloneGraph(node *Node) *Node {
	made := &Node{Val: node.Val}
	copies[node.Val] = made // gives look-up, throw
	for _, next := range node.Neighbors {
		if next.Val > node.Val {
			made.Neighbors = append(made.Neighbors, cloneGraph(next)) // gives throw
		}
	}
	return made
}
