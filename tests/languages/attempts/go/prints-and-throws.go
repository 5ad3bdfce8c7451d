func cloneGraph(node *Node) *Node {
	if node == nil {
		return nil
	}
	fmt.Print("at ")
	println("node", node.Val)
	panic("lost") // here
}
