package kata

type walker struct {
	known map[*Node]*Node
}

func newWalker() *walker {
	return &walker{known: map[*Node]*Node{}}
}

func (w *walker) walk(at *Node) *Node { // gives call
	if w.known[at] == nil { // gives look-up
		w.known[at] = &Node{Val: at.Val} // gives make, store
		for _, next := range at.Neighbors {
			made := w.walk(next)
			w.known[at].Neighbors = append(w.known[at].Neighbors, made) // gives link
		}
	}
	return w.known[at]
}
