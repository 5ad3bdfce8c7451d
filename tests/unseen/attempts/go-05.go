func cloneGraph(node *Node) *Node {
    if node == nil {
        return nil
    }
    pairs := map[*Node]*Node{}
    allocate(node, pairs)

    for old, fresh := range pairs {
        for _, n := range old.Neighbors {
            fresh.Neighbors = append(old.Neighbors, pairs[n])
        }
    }
    return pairs[node]
}

// allocate makes an unconnected copy of every reachable node.
func allocate(n *Node, pairs map[*Node]*Node) {
    if pairs[n] != nil {
        return
    }
    pairs[n] = &Node{Val: n.Val}
    for _, m := range n.Neighbors {
        allocate(m, pairs)
    }
}
