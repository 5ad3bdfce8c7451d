package host

import (
	"container/list"
	"encoding/json"
	"fmt"
	"reflect"
	"runtime"
	"sort"
	"strconv"
	"sync"
	"unsafe"
)

const (
	hostSite  = -1
	mostItems = 1024
)

var linkedList = reflect.TypeOf(list.List{})

// recording is nil, except during a traced call.
var recording *recorder

// recorder answers each probe with what has changed, as harness/runner/probes.ts describes.
type recorder struct {
	layout
	lock       sync.Mutex
	goroutines int
	ids        map[identity]int
	watched    []reflect.Value
	// sent holds the last state of each of those.
	sent []state
}

// identity is the address of a node, a map or a channel, or of the variable that holds another table.
type identity struct {
	address unsafe.Pointer
	kind    reflect.Kind
}

// item is a node or a table, by its id, unless it is words.
type item struct {
	id    int
	words string
}

func (i item) MarshalJSON() ([]byte, error) {
	if i.words != "" {
		return json.Marshal(i.words)
	}
	return json.Marshal(i.id)
}

type state struct {
	ID      int    `json:"id"`
	Kind    string `json:"kind"`
	Value   any    `json:"value"`
	List    item   `json:"list"`
	Items   []item `json:"items"`
	Values  []item `json:"values,omitempty"`
	Storage string `json:"storage,omitempty"`
}

func (s state) equals(other state) bool {
	return s.Kind == other.Kind && s.Value == other.Value && s.Storage == other.Storage &&
		sameItems(s.Items, other.Items) && sameItems(s.Values, other.Values)
}

func sameItems(these, those []item) bool {
	same := len(these) == len(those)
	for at := 0; same && at < len(these); at++ {
		same = these[at] == those[at]
	}
	return same
}

// startRecording switches the probes on, and reports the input's nodes.
func startRecording(shape layout, input []node) {
	recording = &recorder{layout: shape, goroutines: runtime.NumGoroutine(), ids: map[identity]int{}}
	nodes := make([]any, len(input))
	for id, each := range input {
		nodes[id] = reflect.NewAt(shape.pointer.Elem(), each).Interface()
	}
	recording.report(hostSite, nodes)
}

func (r *recorder) report(site int, addresses []any) {
	r.lock.Lock()
	defer r.lock.Unlock()
	// A goroutine has no number, but starting one changes the count. Its maps are then unsafe to read.
	goroutines := runtime.NumGoroutine()
	values, changes := []item{}, []state{}
	if goroutines == r.goroutines {
		for _, address := range addresses {
			values = append(values, r.tableOrItem(reflect.ValueOf(address)))
		}
		// Reading one object may add others to those that are watched.
		for id := 0; id < len(r.watched); id++ {
			if now := r.stateOf(id); !now.equals(r.sent[id]) {
				r.sent[id], changes = now, append(changes, now)
			}
		}
	}
	reply("probe", object{"site": site, "values": values, "changes": changes, "thread": goroutines})
}

func (r *recorder) tableOrItem(address reflect.Value) item {
	value := followed(address)
	switch {
	case (value.Kind() == reflect.Map || isQueue(value)) && !value.IsNil():
		// This copy stays the same table when its variable is given another.
		return r.watch(reflect.ValueOf(value.Interface()), value.UnsafePointer())
	case !value.CanAddr():
	case value.Kind() == reflect.Slice:
		return r.slice(value)
	case value.Kind() == reflect.Array || value.Type() == linkedList:
		return r.watch(value, value.Addr().UnsafePointer())
	}
	return r.itemOf(value)
}

// slice gives a new variable the id of a table that has the very same items, as a parameter may.
func (r *recorder) slice(variable reflect.Value) item {
	address := variable.Addr().UnsafePointer()
	if _, known := r.ids[identity{address, reflect.Slice}]; !known && variable.Len() > 0 {
		for id, each := range r.watched {
			if each.Kind() == reflect.Slice && each.Len() == variable.Len() && each.Pointer() == variable.Pointer() {
				return item{id: id}
			}
		}
	}
	return r.watch(variable, address)
}

func (r *recorder) watch(value reflect.Value, address unsafe.Pointer) item {
	key := identity{address, value.Kind()}
	if _, known := r.ids[key]; !known {
		r.ids[key] = len(r.watched)
		r.watched, r.sent = append(r.watched, value), append(r.sent, state{})
	}
	return item{id: r.ids[key]}
}

func (r *recorder) stateOf(id int) state {
	value := r.watched[id]
	now := state{ID: id, Kind: "list", Items: []item{}}
	switch {
	case r.isNode(value):
		address := value.Addr().UnsafePointer()
		neighbors := unsafe.Pointer(r.list(address))
		now.Kind, now.Value = "node", r.valueOf(address)
		now.List = r.watch(reflect.NewAt(r.neighbors.Type, neighbors).Elem(), neighbors)
	case value.Kind() == reflect.Map:
		r.readMap(value, &now)
	case value.Kind() == reflect.Chan:
		r.readChannel(value, &now)
	case value.Type() == linkedList:
		for at := value.Addr().Interface().(*list.List).Front(); at != nil && len(now.Items) < mostItems; at = at.Next() {
			now.Items = append(now.Items, r.firstNodeIn(reflect.ValueOf(at.Value)))
		}
	default:
		for at := 0; at < value.Len() && at < mostItems; at++ {
			now.Items = append(now.Items, r.firstNodeIn(value.Index(at)))
		}
		if value.Kind() == reflect.Slice && value.Len() > 0 {
			now.Storage = strconv.FormatUint(uint64(value.Pointer()), 16)
		}
	}
	return now
}

// readMap sorts the entries, which Go gives in another order each time.
func (r *recorder) readMap(value reflect.Value, now *state) {
	var entries [][2]item
	for each := value.MapRange(); each.Next(); {
		entries = append(entries, [2]item{r.firstNodeIn(each.Key()), r.itemOf(each.Value())})
	}
	sort.Slice(entries, func(a, b int) bool {
		x, y := entries[a][0], entries[b][0]
		return x.id < y.id || x.id == y.id && x.words < y.words
	})
	isSet := value.Type().Elem().Size() == 0
	now.Kind = "map"
	if isSet {
		now.Kind = "set"
	}
	for _, entry := range entries {
		now.Items = append(now.Items, entry[0])
		if !isSet {
			now.Values = append(now.Values, entry[1])
		}
	}
}

// readChannel takes each item out and puts it back, as there is no other way to see them.
func (r *recorder) readChannel(channel reflect.Value, now *state) {
	count := channel.Len()
	defer func() {
		// A closed channel can only have lost its first items since it was last read.
		if before := r.sent[now.ID].Items; recover() != nil && count <= len(before) {
			now.Items = append(now.Items, before[len(before)-count:]...)
		}
	}()
	// If the channel is closed, this panics before anything has been taken out.
	hasExtra := channel.TrySend(reflect.Zero(channel.Type().Elem()))
	for at := 0; at < count; at++ {
		each, _ := channel.TryRecv()
		now.Items = append(now.Items, r.firstNodeIn(each))
		channel.Send(each)
	}
	if hasExtra {
		channel.TryRecv()
	}
}

// firstNodeIn serves for a queue's item, which is often a node together with its copy.
func (r *recorder) firstNodeIn(value reflect.Value) item {
	if value.Kind() == reflect.Struct && r.isNode(value) && value.IsZero() {
		// A table of nodes themselves is room for them: each counts once it is filled in.
		return item{words: "nil"}
	}
	value = followed(value)
	var parts []reflect.Value
	switch kind := value.Kind(); {
	case kind == reflect.Struct && !r.isNode(value):
		for at := 0; at < value.NumField(); at++ {
			parts = append(parts, value.Field(at))
		}
	case kind == reflect.Array || kind == reflect.Slice:
		for at := 0; at < value.Len() && at < mostItems; at++ {
			parts = append(parts, value.Index(at))
		}
	}
	for _, part := range parts {
		if r.isNode(followed(part)) {
			return r.itemOf(part)
		}
	}
	return r.itemOf(value)
}

func (r *recorder) itemOf(value reflect.Value) item {
	value = followed(value)
	switch kind := value.Kind(); {
	case r.isNode(value):
		return r.watch(value, value.Addr().UnsafePointer())
	case kind == reflect.Invalid || (kind == reflect.Map || kind == reflect.Func) && value.IsNil():
		return item{words: "nil"}
	case kind == reflect.Func:
		return item{words: "a function"}
	case kind == reflect.String:
		return item{words: `"` + value.String() + `"`}
	// None of these calls a String method, which could be the attempt's own.
	case kind == reflect.Bool:
		return item{words: strconv.FormatBool(value.Bool())}
	case value.CanInt():
		return item{words: strconv.FormatInt(value.Int(), 10)}
	case value.CanUint():
		return item{words: strconv.FormatUint(value.Uint(), 10)}
	case value.CanFloat():
		return item{words: fmt.Sprint(value.Float())}
	}
	return item{words: describe(value)}
}

func (r *recorder) isNode(value reflect.Value) bool {
	return value.CanAddr() && value.Type() == r.pointer.Elem()
}

func isQueue(value reflect.Value) bool {
	return value.Kind() == reflect.Chan && value.Type().ChanDir() == reflect.BothDir && value.Cap() > 0
}

// followed gives what is behind any pointers and interfaces. Behind nil is the zero Value.
func followed(value reflect.Value) reflect.Value {
	for value.Kind() == reflect.Pointer || value.Kind() == reflect.Interface {
		value = value.Elem()
	}
	return value
}
