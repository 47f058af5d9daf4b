package main

func spoil(items ...int8) int8 {
	if items == nil {
		return -1
	}
	items[0]++
	return items[0]
}

func exchange[S ~[]E, E any](items S, m, n int) { items[m], items[n] = items[n], items[m] }

// @pre own(items) && len(items) > 0
// @post own(items) && ret == items[len(items)-1]
func Last(items ...int8) int8 { return items[len(items)-1] }

// @pre own(items) && at in range(items)
// @post own(items) && items[at] == item && all(e in range(items), e == at || items[e] == old(items[e]))
func Put[E comparable](items []E, at int, item E) { items[at] = item }

// Scribble writes to a slice that it does not own.
//
// @post true
func Scribble(items []int8) {
	if len(items) > 0 {
		items[0]++
	}
}
