package host

import (
	"fmt"
	"reflect"
	"strings"
)

// Function lets the generated code do without `any`, a name that an attempt may have taken.
type Function = any

// Entry is one of the attempt's functions.
type Entry struct {
	// Open gives the function: if it is a method, then that of a new instance.
	Open     func() Function
	IsMethod bool
	// What its node calls the two fields.
	Value, Neighbors string
}

// Entries holds them by name.
type Entries map[string]Entry

// callee is an entry that takes a node.
type callee struct {
	Entry
	layout
}

// inspect gives the answer to a load.
func (entries Entries) inspect() (string, object) {
	for _, entry := range loaded.Judged {
		if _, err := entries.lookUp(entry.Name); err != nil {
			return "rejected", object{"message": err.Error() + ".", "place": entry.Place}
		}
	}
	return "loaded", object{}
}

func (entries Entries) lookUp(name string) (callee, error) {
	entry := entries[name]
	signature := reflect.TypeOf(entry.Open())
	required := signature.NumIn()
	if signature.IsVariadic() {
		required--
	}
	if required != 1 || signature.In(0).Kind() != reflect.Pointer {
		return callee{}, fmt.Errorf("%s is a %s, but the online judge calls a func(*Node) *Node", name, spell(signature))
	}
	shape, err := layoutOf(signature.In(0), entry.Value, entry.Neighbors)
	return callee{entry, shape}, err
}

func (entries Entries) find(name string) callee {
	found, err := entries.lookUp(name)
	if err != nil {
		panic(err)
	}
	return found
}

// perform calls the entry as a case says, and replies with what came of that.
func (c callee) perform(input []node, test testCase, brief, sameInstance bool) {
	allowStackFor(len(input))
	watcher := newObserver(c.layout, input)
	function := reflect.ValueOf(c.Open())
	start := []reflect.Value{reflect.NewAt(c.pointer.Elem(), test.startIn(input))}
	calls.Add(1)
	results := [][]reflect.Value{function.Call(start)}
	if test.Twice {
		if !sameInstance {
			function = reflect.ValueOf(c.Open())
		}
		results = append(results, function.Call(start))
	}
	if seen := watcher.observe(results); brief && seen.mirrors(test) {
		reply("mirrored", object{})
	} else {
		reply("returned", object{"observation": seen})
	}
}

func spell(kind reflect.Type) string {
	return strings.ReplaceAll(kind.String(), "main.", "")
}
