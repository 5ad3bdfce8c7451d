// range takes the length of the queue once.
// Must get: wrong-neighbors on 2 nodes
// Buggy line: 19
// Must say: still in queue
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
	for i := range queue {
		cur := queue[i]
		for _, nb := range cur.Neighbors {
			dup, ok := copies[nb]
			if !ok {
				dup = &Node{Val: nb.Val}
				copies[nb] = dup
				queue = append(queue, nb)
			}
			link(&copies[cur].Neighbors, dup)
		}
	}
	return root
}
