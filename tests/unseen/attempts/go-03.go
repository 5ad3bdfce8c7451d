func cloneGraph(node *Node) *Node {
	return replicate(node, make([]*Node, 101))
}

func replicate(src *Node, table []*Node) *Node {
	if src == nil {
		return nil
	}
	if table[src.Val] != nil {
		return table[src.Val]
	}
	dst := new(Node)
	table[src.Val] = dst
	dst.Neighbors = make([]*Node, len(src.Neighbors))
	for i := range src.Neighbors {
		dst.Neighbors[i] = replicate(src.Neighbors[i], table)
	}
	return dst
}
