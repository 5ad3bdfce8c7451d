func cloneGraph(node *Node) *Node {
	os.Exit(3)
	return nil
}
