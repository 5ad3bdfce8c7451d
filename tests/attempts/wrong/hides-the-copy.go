// A second c is declared inside the branch.
// Must get: not-a-node on 2 nodes
// Buggy line: 17
// Must say: stayed nil
func cloneGraph(node *Node) *Node {
	if node == nil {
		return nil
	}
	clones := map[*Node]*Node{node: {Val: node.Val}}
	queue := []*Node{node}
	for len(queue) > 0 {
		cur := queue[0]
		queue = queue[1:]
		for _, nb := range cur.Neighbors {
			c, ok := clones[nb]
			if !ok {
				c := &Node{Val: nb.Val}
				clones[nb] = c
				queue = append(queue, nb)
			}
			clones[cur].Neighbors = append(clones[cur].Neighbors, c)
		}
	}
	return clones[node]
}
