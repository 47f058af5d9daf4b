package everyday

import (
	"cmp"
	"slices"
	"sort"
)

//@pre own(xs)
//@post 0 <= ret && ret <= len(xs) && (ret < len(xs) ==> xs[ret] >= x) && (ret > 0 ==> xs[ret-1] < x)
func place(xs []int, x int) int {
	return sort.Search(len(xs), func(i int) bool { return xs[i] >= x })
}

// fault: panic
//@pre own(xs)
func badPlace(xs []int, x int) int {
	return sort.Search(len(xs), func(i int) bool { return xs[i+1] >= x })
}

// fault: post
//@pre own(xs)
//@post ret < len(xs)
func badInside(xs []int, x int) int {
	return sort.Search(len(xs), func(i int) bool { return xs[i] >= x })
}

// fault: unsupported
//@post ret <= 2
func badCount(n int) (calls int) {
	sort.Search(n, func(int) bool { calls++; return true })
	return calls
}

type item struct{ key, value int }

//@pre own(items)
//@post ret1 ==> items[ret0].key == key
func lookup(items []item, key int) (int, bool) {
	return slices.BinarySearchFunc(items, key, func(it item, key int) int { return cmp.Compare(it.key, key) })
}

//@pre own(xs)
//@post ret >= 0 ==> xs[ret] < 0
func negative(xs []int) int { return slices.IndexFunc(xs, func(x int) bool { return x < 0 }) }

// fault: post
//@pre own(xs)
//@post ret
func badAny(xs []int) bool { return slices.ContainsFunc(xs, func(x int) bool { return x < 0 }) }

//@pre own(items) ** own(xs)
//@post bag(items) == old(bag(items)) && bag(xs) == old(bag(xs))
func arrange(items []item, xs []int) {
	sort.Slice(items, func(i, j int) bool { return items[i].key < items[j].key })
	slices.SortFunc(xs, cmp.Compare[int])
}

// fault: nil access
//@pre own(links)
func badArrange(links []*link) {
	sort.Slice(links, func(i, j int) bool { return links[i].Next == nil })
}

//@pre own(xs) && pure(less)
//@post ret < len(xs) ==> less(x, xs[ret])
func above[T any](xs []T, x T, less func(a, b T) bool) int {
	return sort.Search(len(xs), func(i int) bool { return less(x, xs[i]) })
}

//@pre own(xs) && harmless(compare)
//@post bag(xs) == old(bag(xs))
func arrangeBy(xs []int, compare func(a, b int) int) { slices.SortFunc(xs, compare) }

// fault: unsupported ~ harmless\(wanted\)
//@pre own(xs)
func badUnknown(xs []int, wanted func(int) bool) int { return slices.IndexFunc(xs, wanted) }

// fault: unsupported
//@pre own(xs) && harmless(wanted)
//@post len(calls(wanted)) <= 1
func badCalls(xs []int, wanted func(int) bool) bool { return slices.ContainsFunc(xs, wanted) }
