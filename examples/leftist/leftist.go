//@nooverflow

// Package leftist provides a priority queue on a leftist heap. Pushing,
// popping and melding two heaps take logarithmic time in the worst case.
package leftist

import (
	"cmp"
	"iter"
)

// A Heap holds values of type T, which may repeat, and gives them back least
// first. The zero value is an empty heap.
//
// @inv Valid(self)
type Heap[T cmp.Ordered] struct {
	root *node[T]
	len  int
}

type node[T cmp.Ordered] struct {
	left, right *node[T]
	val         T
	rank        int // the length of the shortest path down to nil
}

//@def values[T cmp.Ordered](n *node[T]) bag[T] = n == nil ? {} : {n.val} + values(n.left) + values(n.right)
//@def count[T cmp.Ordered](n *node[T]) int = n == nil ? 0 : 1 + count(n.left) + count(n.right)
//@def shortest[T cmp.Ordered](n *node[T]) int = n == nil ? 0 : 1 + min(shortest(n.left), shortest(n.right))
//@def heap[T cmp.Ordered](n *node[T]) bool = n == nil || (own(n) ** heap(n.left) ** heap(n.right)) &&
//@    shortest(n.left) >= shortest(n.right) && n.rank == shortest(n) &&
//@    all(v in values(n.left), n.val <= v) && all(v in values(n.right), n.val <= v)

//@def Valid[T cmp.Ordered](h *Heap[T]) bool = (own(h) ** heap(h.root)) && h.len == count(h.root)
//@def Items[T cmp.Ordered](h *Heap[T]) bag[T] = values(h.root)
//@def Size[T cmp.Ordered](h *Heap[T]) int = count(h.root)

// New returns an empty heap.
//
// @post Items(ret) == {} && Size(ret) == 0
func New[T cmp.Ordered]() *Heap[T] {
	return &Heap[T]{}
}

// Len returns the number of values in h.
//
// @post ret == Size(h)
func (h *Heap[T]) Len() int {
	return h.len
}

// Push adds v to h.
//
// @post Items(h) == old(Items(h)) + {v} && Size(h) == old(Size(h)) + 1
func (h *Heap[T]) Push(v T) {
	h.root = merge(h.root, &node[T]{val: v, rank: 1})
	h.len++
}

// Min returns the least value. If h is empty, ok is false.
//
// @post ok ? least in Items(h) && all(v in Items(h), least <= v) : Items(h) == {}
func (h *Heap[T]) Min() (least T, ok bool) {
	if h.root == nil {
		return least, false
	}
	return h.root.val, true
}

// Pop removes and returns the least value. If h is empty, ok is false.
//
// @post Size(h) == old(Size(h)) - (ok ? 1 : 0) && all(v in Items(h), least <= v)
// @post ok ? old(Items(h)) == Items(h) + {least} : old(Items(h)) == {} && Items(h) == {}
func (h *Heap[T]) Pop() (least T, ok bool) {
	top := h.root
	if top == nil {
		return least, false
	}
	least = top.val
	h.root = merge(top.left, top.right)
	h.len--
	return least, true
}

// Meld moves every value of other, which must be a different heap, into h.
//
// @pre Valid(h) ** Valid(other)
// @post (Valid(h) ** Valid(other)) && Items(other) == {} && Size(other) == 0
// @post Items(h) == old(Items(h) + Items(other)) && Size(h) == old(Size(h) + Size(other))
func (h *Heap[T]) Meld(other *Heap[T]) {
	if h == other {
		panic("leftist: heap melded with itself")
	}
	h.root = merge(h.root, other.root)
	h.len += other.len
	other.root, other.len = nil, 0
}

// Drain pops and yields the values in ascending order, for as long as they
// are wanted.
func (h *Heap[T]) Drain() iter.Seq[T] {
	//@pre Valid(h) && harmless(yield)
	//@post Valid(h) && bag(calls(yield)) + Items(h) == old(Items(h))
	//@post all(v in calls(yield), all(w in Items(h), v <= w))
	return func(yield func(T) bool) {
		//@inv Valid(h) && bag(calls(yield)) + Items(h) == old(Items(h))
		//@inv all(v in calls(yield), all(w in Items(h), v <= w))
		for {
			v, ok := h.Pop()
			if !ok || !yield(v) {
				return
			}
		}
	}
}

// merge makes one heap of two along their right edges, which are the shortest.
//
// @pre heap(a) ** heap(b)
// @post heap(ret) && values(ret) == old(values(a) + values(b)) && count(ret) == old(count(a) + count(b))
func merge[T cmp.Ordered](a, b *node[T]) *node[T] {
	if a == nil {
		return b
	}
	if b == nil {
		return a
	}
	if cmp.Less(b.val, a.val) {
		a, b = b, a
	}
	a.right = merge(a.right, b)
	if rank(a.left) < rank(a.right) {
		a.left, a.right = a.right, a.left
	}
	a.rank = rank(a.right) + 1
	return a
}

// rank returns the recorded rank of n, which may be nil.
func rank[T cmp.Ordered](n *node[T]) int {
	if n == nil {
		return 0
	}
	return n.rank
}
