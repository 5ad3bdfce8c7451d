package main

import (
	"container/list"
	"sort"
)

type Node struct {
	Val       int
	Neighbors []*Node
}

func cloneGraph(node *Node) *Node {
	if node == nil {
		return nil
	}
	seen := map[int]struct{}{node.Val: {}} // gives table, store
	var nodes []*Node
	list := list.New()  // gives table
	list.PushBack(node) // gives store
	for list.Len() > 0 {
		at := list.Remove(list.Front()).(*Node) // gives remove, assign
		nodes = append(nodes, at)               // gives store
		for _, next := range at.Neighbors {
			if _, ok := seen[next.Val]; !ok { // gives look-up
				seen[next.Val] = struct{}{} // gives store
				list.PushBack(next)
			}
		}
	}
	sort.Slice(nodes, func(a, b int) bool { return nodes[a].Val < nodes[b].Val }) // gives call, return
	pool := make([]Node, len(nodes))
	for i, each := range nodes {
		made := &pool[i]
		made.Val = each.Val // gives value
		for _, next := range each.Neighbors {
			made.Neighbors = append(made.Neighbors, &pool[next.Val-1]) // gives link
		}
		delete(seen, each.Val) // gives remove
	}
	return &pool[node.Val-1]
}
