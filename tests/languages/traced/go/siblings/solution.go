package kata

func cloneGraph(node *Node) *Node {
	if node == nil {
		return nil
	}
	return newWalker().walk(node) // gives return
}
