// A second stack is declared inside the branch.
// Must get: wrong-neighbors on 2 nodes
// Buggy line: 20, 21
// Must say: declared a second stack
func cloneGraph(node *Node) *Node {
	if node == nil {
		return nil
	}
	copies := make(map[int]*Node)
	copies[node.Val] = &Node{Val: node.Val}
	stack := []*Node{node}
	for len(stack) > 0 {
		cur := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		dup := copies[cur.Val]
		dup.Neighbors = make([]*Node, len(cur.Neighbors))
		for i, nb := range cur.Neighbors {
			if _, ok := copies[nb.Val]; !ok {
				copies[nb.Val] = &Node{Val: nb.Val}
				stack := append(stack, nb)
				_ = stack
			}
			dup.Neighbors[i] = copies[nb.Val]
		}
	}
	return copies[node.Val]
}
