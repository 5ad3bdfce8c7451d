package host

import (
	"sort"
	"unsafe"
)

// numberLists gives each node's slice a number, and says how many there are. The slices that the
// input was given come first, and slices that have an element in common have one number.
func numberLists(given, slices [][]node) (listOf []int, count int) {
	first := firstOverlapping(append(given[:len(given):len(given)], slices...))
	listOf, count = make([]int, len(slices)), len(given)
	for id, slice := range slices {
		switch earliest := first[len(given)+id]; {
		case earliest < len(given):
			listOf[id] = earliest
		case earliest < len(given)+id:
			listOf[id] = listOf[earliest-len(given)]
		case id < len(given) && len(given[id]) == 0 && len(slice) == 0:
			listOf[id] = id
		default:
			listOf[id] = count
			count++
		}
	}
	return listOf, count
}

// firstOverlapping gives, for each slice, the lowest index in its chain of overlapping slices.
func firstOverlapping(slices [][]node) []int {
	type span struct {
		start, end uintptr
		index      int
	}
	first := make([]int, len(slices))
	spans := make([]span, 0, len(slices))
	for index, slice := range slices {
		first[index] = index
		if len(slice) > 0 {
			start := uintptr(unsafe.Pointer(&slice[0]))
			spans = append(spans, span{start, start + uintptr(len(slice))*unsafe.Sizeof(slice[0]), index})
		}
	}
	sort.Slice(spans, func(a, b int) bool { return spans[a].start < spans[b].start })
	for from, to := 0, 0; from < len(spans); from = to {
		end, lowest := spans[from].end, spans[from].index
		for ; to < len(spans) && spans[to].start < end; to++ {
			if spans[to].end > end {
				end = spans[to].end
			}
			if spans[to].index < lowest {
				lowest = spans[to].index
			}
		}
		for _, each := range spans[from:to] {
			first[each.index] = lowest
		}
	}
	return first
}
