func cloneGraph(node *Node) *Node {
	copied := &Node{Val: node.Val} // here
	return copied
}
