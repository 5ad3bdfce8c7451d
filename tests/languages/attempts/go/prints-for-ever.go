func cloneGraph(node *Node) *Node {
	for {
		fmt.Print("x")
	}
}
