export const NODE = `type Node struct {
	Val       int
	Neighbors []*Node
}
`;

export const WALK = `func walk(node *Node, copies map[*Node]*Node) *Node {
	if node == nil || copies[node] != nil {
		return copies[node]
	}
	made := &Node{node.Val, nil}
	copies[node] = made
	for _, next := range node.Neighbors {
		made.Neighbors = append(made.Neighbors, walk(next, copies))
	}
	return made
}
`;

/** A right entry for `WALK`, which first runs some statements, from its second line on. */
export function entry(name = 'cloneGraph', statements = '') {
  return `func ${name}(node *Node) *Node {\n${statements}\n\treturn walk(node, map[*Node]*Node{})\n}\n`;
}

export function attempt(statements = '') {
  return entry('cloneGraph', statements) + WALK;
}
