// Package binheap provides a priority queue as a binary heap on a slice.
package binheap

import "cmp"

// A Heap holds values and gives up the least first. The zero value is an empty heap.
//
// @inv Valid(self)
type Heap[T cmp.Ordered] struct {
	items []T
}

// No item is below its parent. While the item at k is on the move, that holds but for
// the links at k, and the parent of k is still above its children.

//@def ordered[T cmp.Ordered](s []T) bool = all(i in range(1, len(s)), s[(i-1)/2] <= s[i])
//@def bridged[T cmp.Ordered](s []T, k int) bool = k > 0 ==> all(i in range(1, len(s)), (i-1)/2 == k ==> s[(k-1)/2] <= s[i])
//@def rising[T cmp.Ordered](s []T, k int) bool = bridged(s, k) && all(i in range(1, len(s)), i == k || s[(i-1)/2] <= s[i])
//@def sinking[T cmp.Ordered](s []T, k int) bool = bridged(s, k) && all(i in range(1, len(s)), (i-1)/2 == k || s[(i-1)/2] <= s[i])

//@def Valid[T cmp.Ordered](h *Heap[T]) bool = (own(h) ** own(h.items)) && ordered(h.items)
//@def Items[T cmp.Ordered](h *Heap[T]) bag[T] = bag(h.items)

// New returns an empty heap.
//
// @post Items(ret) == {}
func New[T cmp.Ordered]() *Heap[T] {
	return &Heap[T]{}
}

// Len returns the number of values in h.
//
// @post ret == len(Items(h))
func (h *Heap[T]) Len() int {
	return len(h.items)
}

// Push adds v to h.
//
// @post Items(h) == old(Items(h)) + {v}
func (h *Heap[T]) Push(v T) {
	h.items = append(h.items, v)
	up(h.items, len(h.items)-1)
}

// Min returns the least value of h, which must not be empty.
//
// @pre Items(h) != {}
// @post ret in Items(h) && all(v in Items(h), ret <= v)
func (h *Heap[T]) Min() T {
	//@assert all(i in range(h.items), h.items[0] <= h.items[i])
	return h.items[0]
}

// Pop removes and returns the least value of h, which must not be empty.
//
// @pre Items(h) != {}
// @post old(Items(h)) == Items(h) + {ret} && all(v in old(Items(h)), ret <= v)
func (h *Heap[T]) Pop() T {
	//@assert all(i in range(h.items), h.items[0] <= h.items[i])
	least := h.items[0]
	last := len(h.items) - 1
	h.items[0] = h.items[last]
	h.items = h.items[:last]
	down(h.items, 0)
	return least
}

// @pre own(s) && k in range(s) && rising(s, k)
// @post ordered(s) && bag(s) == old(bag(s))
func up[T cmp.Ordered](s []T, k int) {
	//@inv own(s) && k in range(s) && rising(s, k) && bag(s) == old(bag(s))
	for k > 0 {
		parent := (k - 1) / 2
		if s[parent] <= s[k] {
			return
		}
		s[parent], s[k] = s[k], s[parent]
		k = parent
	}
}

// @pre own(s) && k >= 0 && sinking(s, k)
// @post ordered(s) && bag(s) == old(bag(s))
func down[T cmp.Ordered](s []T, k int) {
	//@inv own(s) && k >= 0 && sinking(s, k) && bag(s) == old(bag(s))
	for k < len(s)/2 {
		child := 2*k + 1
		if child+1 < len(s) && s[child+1] < s[child] {
			child++
		}
		if s[k] <= s[child] {
			return
		}
		s[k], s[child] = s[child], s[k]
		k = child
	}
}
