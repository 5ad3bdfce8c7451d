// The copy is stored under the node that led to it.
// Must get: threw on 2 nodes
// Buggy line: 24
var copies map[*Node]*Node

func link(list *[]*Node, n *Node) {
	*list = append(*list, n)
}

func cloneGraph(node *Node) *Node {
	if node == nil {
		return nil
	}
	copies = map[*Node]*Node{}
	root := &Node{Val: node.Val}
	copies[node] = root
	queue := []*Node{node}
	for i := 0; i < len(queue); i++ {
		cur := queue[i]
		for _, nb := range cur.Neighbors {
			dup, ok := copies[nb]
			if !ok {
				dup = &Node{Val: nb.Val}
				copies[cur] = dup
				queue = append(queue, nb)
			}
			link(&copies[cur].Neighbors, dup)
		}
	}
	return root
}
