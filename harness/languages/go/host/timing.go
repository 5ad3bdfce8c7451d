package host

import (
	"math"
	"reflect"
	"runtime"
	"unsafe"
)

const clonesWeighed = 200

// timingSlot is an entry and the input that it is timed on.
type timingSlot struct {
	callee
	input []node
	clone func() node
	// Keeping each copy stops the compiler from doing away with it.
	lastCopy node
}

func stage(entries Entries, name string, graph [][]int) *timingSlot {
	if name == "" {
		entries = Entries{"": {Open: floorFor(graph), Value: "Val", Neighbors: "Neighbors"}}
	}
	found := entries.find(name)
	test := testCase{Graph: graph}
	input := found.build(test)
	allowStackFor(len(input))
	return &timingSlot{callee: found, input: input, clone: found.bind(test.startIn(input))}
}

// bind gives a call without the cost of reflection, if the entry has the usual signature.
func (c callee) bind(start node) func() node {
	signature := reflect.TypeOf(c.Open())
	if signature.NumIn() != 1 || signature.NumOut() != 1 || signature.Out(0) != c.pointer {
		arguments := []reflect.Value{reflect.NewAt(c.pointer.Elem(), start)}
		return func() node { return node(&reflect.ValueOf(c.Open()).Call(arguments)[0]) }
	}
	// One pointer is passed as any other is, so the function can be called under this type.
	var direct func(node) node
	function := reflect.NewAt(signature, unsafe.Pointer(&direct)).Elem()
	function.Set(reflect.ValueOf(c.Open()))
	return func() node {
		if c.IsMethod {
			function.Set(reflect.ValueOf(c.Open()))
		}
		return direct(start)
	}
}

// time reads the clock between batches only. They grow, up to what is left of the time.
func (s *timingSlot) time(seconds float64) object {
	var done, spent float64
	began := clockSeconds()
	for batch := 1.0; batch >= 1; batch = math.Floor(math.Min(8*done, done*(seconds-spent)/spent)) {
		for left := int(batch); left > 0; left-- {
			s.lastCopy = s.clone()
		}
		done += batch
		spent = math.Max(clockSeconds()-began, 1e-9)
	}
	return object{"nanoseconds": spent / done * 1e9}
}

func (s *timingSlot) weigh() object {
	copies := make([]node, clonesWeighed)
	before := afterCollecting()
	for index := range copies {
		copies[index] = s.clone()
	}
	after := afterCollecting()
	runtime.KeepAlive(copies)
	perClone := func(from, to uint64) float64 {
		return math.Max(0, math.Round((float64(to)-float64(from))/clonesWeighed))
	}
	return object{
		"allocated": perClone(before.TotalAlloc, after.TotalAlloc),
		"retained":  perClone(before.HeapAlloc, after.HeapAlloc),
	}
}

// afterCollecting collects twice: the second frees what pools kept through the first.
func afterCollecting() (stats runtime.MemStats) {
	runtime.GC()
	runtime.GC()
	runtime.ReadMemStats(&stats)
	return stats
}

func (s *timingSlot) vet(test testCase) {
	s.link(s.input, test.Graph)
	s.perform(s.input, test, true, false)
}
