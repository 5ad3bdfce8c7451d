// Depth first, with Go's nearest thing to a class: the map from originals to copies is a field of
// a struct, and the recursion is its method.
// Time O(V + E). Space O(V), for the map and the call stack.
// The catch: the map is never cleared, so each call needs a new copier. One kept in a package
// variable would hand back the first call's copy.

type copier struct {
	visited map[*Node]*Node
}

func cloneGraph(node *Node) *Node {
	if node == nil {
		return nil
	}
	c := copier{visited: map[*Node]*Node{}}
	return c.copyOf(node)
}

func (c *copier) copyOf(original *Node) *Node {
	if known, ok := c.visited[original]; ok {
		return known
	}

	clone := &Node{Val: original.Val}
	c.visited[original] = clone
	for _, neighbor := range original.Neighbors {
		clone.Neighbors = append(clone.Neighbors, c.copyOf(neighbor))
	}
	return clone
}
