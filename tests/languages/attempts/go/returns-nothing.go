func cloneGraph(node *Node) *Node {
	return nil
}
