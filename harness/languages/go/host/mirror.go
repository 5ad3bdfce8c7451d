package host

// mirrors says whether the input is unchanged, and the result is a copy that has its lists in the same
// order and shares nothing. False means unknown, not wrong: send the full observation.
func (seen observation) mirrors(test testCase) bool {
	size := len(test.Graph)
	if size == 0 || len(seen.Results) != 1 || seen.Results[0] != size || len(seen.Values) != 2*size || seen.Cut {
		return false
	}
	// A true copy's nodes were numbered in the order of this same walk.
	order := []int{test.start()}
	copyOf := make([]int, size)
	copyOf[order[0]] = size
	for at := 0; at < len(order); at++ {
		original, copied, row := order[at], size+at, test.Graph[order[at]]
		for _, id := range [...]int{original, copied} {
			if seen.Values[id] != int64(test.valueOf(original)) || seen.ListOf[id] != id || len(seen.Lists[id]) != len(row) {
				return false
			}
		}
		for index, number := range row {
			next := number - 1
			if copyOf[next] == 0 {
				copyOf[next] = size + len(order)
				order = append(order, next)
			}
			if seen.Lists[original][index] != next || seen.Lists[copied][index] != copyOf[next] {
				return false
			}
		}
	}
	return len(order) == size
}
