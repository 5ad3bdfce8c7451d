package host

import "reflect"

// These bound how many list entries are read. A right answer has at most three times the input's:
// the input itself and two copies.
const (
	budgetPerEntry = 4
	spareBudget    = 1000
)

// ref is the number of a node, or else words for what was found in its place.
type ref = any

type observation struct {
	Results []ref   `json:"results"`
	Values  []any   `json:"values"`
	ListOf  []int   `json:"listOf"`
	Lists   [][]ref `json:"lists"`
	Views   [0]int  `json:"views"`
	Cut     bool    `json:"cut"`
}

// observer is made before a call, and after it describes the input and the results.
type observer struct {
	layout
	given  [][]node
	nodes  []node
	ids    map[node]int
	budget int
	seen   observation
}

func newObserver(shape layout, input []node) *observer {
	o := &observer{layout: shape, ids: make(map[node]int, 2*len(input)), budget: spareBudget}
	for _, each := range input {
		o.refTo(each)
		list := *shape.list(each)
		o.given = append(o.given, list)
		o.budget += budgetPerEntry * (len(list) + 1)
	}
	return o
}

func (o *observer) observe(results [][]reflect.Value) observation {
	o.seen.Values = []any{}
	for _, returned := range results {
		o.seen.Results = append(o.seen.Results, o.refToResult(returned))
	}
	var slices [][]node
	var items [][]ref
	// Reading a list may add to the nodes, which makes this a breadth-first walk.
	for id := 0; id < len(o.nodes); id++ {
		o.seen.Values = append(o.seen.Values, o.valueOf(o.nodes[id]))
		slices = append(slices, *o.list(o.nodes[id]))
		items = append(items, o.read(slices[id]))
	}
	listOf, count := numberLists(o.given, slices)
	o.seen.ListOf, o.seen.Lists = listOf, make([][]ref, count)
	for list := range o.given {
		o.seen.Lists[list] = []ref{}
	}
	// Slices that overlap are one list, which has the items of the first.
	for id := len(listOf) - 1; id >= 0; id-- {
		o.seen.Lists[listOf[id]] = items[id]
	}
	return o.seen
}

func (o *observer) refToResult(returned []reflect.Value) ref {
	if len(returned) == 0 {
		return "nothing"
	}
	result := reflect.ValueOf(returned[0].Interface())
	if !result.IsValid() || !result.Type().AssignableTo(o.pointer) {
		return describe(result)
	}
	return o.refTo(result.UnsafePointer())
}

func (o *observer) refTo(each node) ref {
	if each == nil {
		return "nil"
	}
	id, known := o.ids[each]
	if !known {
		id = len(o.nodes)
		o.ids[each] = id
		o.nodes = append(o.nodes, each)
	}
	return id
}

func (o *observer) read(list []node) []ref {
	if len(list) > o.budget {
		list, o.seen.Cut = list[:o.budget], true
	}
	o.budget -= len(list)
	items := make([]ref, len(list))
	for index, each := range list {
		items[index] = o.refTo(each)
	}
	return items
}
