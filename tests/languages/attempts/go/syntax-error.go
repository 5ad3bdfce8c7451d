func cloneGraph(node *Node) *Node {
	copied := = node // here
	return copied
}
