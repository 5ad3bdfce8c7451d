// Breadth first: a node is copied when it is first seen, and linked when its turn in the queue
// comes. Nothing recurses, so no path is too long.
// Time O(V + E). Space O(V), for the map and the queue.
// The catch: range reads a slice's length once, and would miss what is queued during the loop.

func cloneGraph(node *Node) *Node {
	if node == nil {
		return nil
	}

	copies := map[*Node]*Node{node: {Val: node.Val}}
	queue := []*Node{node}

	for len(queue) > 0 {
		original := queue[0]
		queue = queue[1:]
		clone := copies[original]
		for _, neighbor := range original.Neighbors {
			if _, seen := copies[neighbor]; !seen {
				copies[neighbor] = &Node{Val: neighbor.Val}
				queue = append(queue, neighbor)
			}
			clone.Neighbors = append(clone.Neighbors, copies[neighbor])
		}
	}

	return copies[node]
}
