func cloneGraph(node *Node) *Node {
	for {
	}
}
