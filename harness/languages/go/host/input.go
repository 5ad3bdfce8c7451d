package host

import (
	"reflect"
	"runtime/debug"
)

// Under Go's own stack limit of 1 GB, endless recursion would meet the memory limit first. This one
// has about 1.6 kB for each link of the largest legal graph, and grows for a graph with more nodes.
const (
	stackBytes        = 16 << 20
	stackBytesPerNode = 1 << 10
	mostStackBytes    = 1 << 30
)

type testCase struct {
	Graph  [][]int
	Values []int
	Start  int
	Twice  bool
}

func (test testCase) start() int {
	if test.Start == 0 {
		return 0
	}
	return test.Start - 1
}

func (test testCase) startIn(input []node) node {
	if len(input) == 0 {
		return nil
	}
	return input[test.start()]
}

func (test testCase) valueOf(id int) int {
	if test.Values == nil {
		return id + 1
	}
	return test.Values[id]
}

func (l layout) build(test testCase) []node {
	input := make([]node, len(test.Graph))
	for id := range input {
		input[id] = reflect.New(l.pointer.Elem()).UnsafePointer()
		l.valueField(input[id]).Set(reflect.ValueOf(test.valueOf(id)).Convert(l.value.Type))
	}
	l.link(input, test.Graph)
	return input
}

func (l layout) link(input []node, graph [][]int) {
	for id, row := range graph {
		list := make([]node, len(row))
		for index, next := range row {
			list[index] = input[next-1]
		}
		*l.list(input[id]) = list
	}
}

func allowStackFor(nodes int) {
	if nodes < (mostStackBytes-stackBytes)/stackBytesPerNode {
		debug.SetMaxStack(stackBytes + nodes*stackBytesPerNode)
	} else {
		debug.SetMaxStack(mostStackBytes)
	}
}
