type pair struct{ node, copy *Node }

type queue[T any] []T

func (q *queue[T]) push(item T) {
	*q = append(*q, item) // gives store
}

func (q *queue[T]) pop() (T, bool) {
	var none T
	if len(*q) == 0 {
		return none, false
	}
	first := (*q)[0] // gives look-up
	*q = (*q)[1:]    // gives remove
	return first, true
}

func cloneGraph(node *Node) *Node {
	if node == nil {
		return nil
	}
	var copies [101]*Node // gives table
	copies[node.Val] = new(Node) // gives make, store
	var waiting queue[pair]
	waiting.push(pair{node, copies[node.Val]})
rounds:
	for {
		switch next, ok := waiting.pop(); {
		case !ok:
			break rounds
		default:
			next.copy.Val = next.node.Val // gives value
			next.copy.Neighbors = make([]*Node, len(next.node.Neighbors)) // gives read, list
			for i := 0; i < len(next.node.Neighbors); i++ { // gives assign
				other := next.node.Neighbors[i]
				if known := copies[other.Val]; known != nil { // gives look-up, assign
					next.copy.Neighbors[i] = known // gives list
					continue
				} else if other != nil {
					made := Node{} // gives make
					copies[other.Val], next.copy.Neighbors[i] = &made, &made
					waiting.push(pair{other, &made})
				}
			}
		}
	}
	return copies[node.Val]
}
