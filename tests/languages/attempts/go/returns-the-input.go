func cloneGraph(node *Node) *Node {
	return node
}
