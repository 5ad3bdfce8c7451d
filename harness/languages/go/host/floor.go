package host

type plainNode struct {
	Val       int
	Neighbors []*plainNode
}

// floorFor does the least that any clone must: make the nodes and link them, knowing where each is.
func floorFor(graph [][]int) func() Function {
	floor := func(*plainNode) *plainNode {
		if len(graph) == 0 {
			return nil
		}
		nodes := make([]*plainNode, len(graph))
		for id, row := range graph {
			nodes[id] = &plainNode{id + 1, make([]*plainNode, len(row))}
		}
		for id, row := range graph {
			neighbors := nodes[id].Neighbors
			for index, next := range row {
				neighbors[index] = nodes[next-1]
			}
		}
		return nodes[0]
	}
	return func() Function { return floor }
}
