package compared

type Heap struct{ items []int }

func up(s []int, k int) {
	for k > 0 {
		parent := (k - 1) / 2
		if s[parent] <= s[k] {
			return
		}
		s[parent], s[k] = s[k], s[parent]
		k = parent
	}
}

//@pre own(h) ** own(h.items)
//@post own(h) ** own(h.items)
func (h *Heap) Push(v int) {
	h.items = append(h.items, v)
	up(h.items, len(h.items)-1)
}

// fault: panic +input
//
//@pre own(h) ** own(h.items)
func (h *Heap) BadUp() { up(h.items, len(h.items)) }

//@pre own(h) ** own(h.items)
//@post ret < len(h.items)
func (h *Heap) Search(v int) int {
	lo, hi := 0, len(h.items)-1
	for lo <= hi {
		m := lo + (hi-lo)/2
		switch {
		case h.items[m] < v:
			lo = m + 1
		case h.items[m] > v:
			hi = m - 1
		default:
			return m
		}
	}
	return -1
}
