//@nooverflow

// Package deque provides a double-ended queue on a doubly linked list.
package deque

import "iter"

// A Deque holds values of type T. The zero value is an empty deque.
//
// @inv Valid(self)
type Deque[T any] struct {
	front, back *link[T]
	len         int
}

type link[T any] struct {
	next, prev *link[T]
	val        T
}

// A span runs from x up to, but not including, y. The link before x is p, and
// the link before y is q.

//@def span[T any](p, x, q, y *link[T]) bool = x == y ? p == q : x != nil && (own(x) ** x.prev == p ** span(x, x.next, q, y))
//@def values[T any](x, y *link[T]) seq[T] = x == y || x == nil ? {} : {x.val} + values(x.next, y)
//@def count[T any](x, y *link[T]) int = x == y || x == nil ? 0 : 1 + count(x.next, y)

// Items lists the values from front to back.

//@def Valid[T any](d *Deque[T]) bool = d.len == Size(d) &&
//@    (own(d) ** (d.front == nil ? d.back == nil : span(nil, d.front, d.back.prev, d.back) ** own(d.back) ** d.back.next == nil))
//@def Items[T any](d *Deque[T]) seq[T] = d.front == nil ? {} : values(d.front, d.back) + {d.back.val}
//@def Size[T any](d *Deque[T]) int = d.front == nil ? 0 : count(d.front, d.back) + 1

// New returns an empty deque.
//
// @post Items(ret) == {} && Size(ret) == 0
func New[T any]() *Deque[T] {
	return &Deque[T]{}
}

// Len returns the number of values in d.
//
// @post ret == Size(d)
func (d *Deque[T]) Len() int {
	return d.len
}

// PushFront adds v at the front of d.
//
// @post Items(d) == {v} + old(Items(d)) && Size(d) == old(Size(d)) + 1
func (d *Deque[T]) PushFront(v T) {
	l := &link[T]{next: d.front, val: v}
	if d.front == nil {
		d.back = l
	} else {
		d.front.prev = l
	}
	d.front = l
	d.len++
}

// PushBack adds v at the back of d.
//
// @post Items(d) == old(Items(d)) + {v} && Size(d) == old(Size(d)) + 1
func (d *Deque[T]) PushBack(v T) {
	l := &link[T]{prev: d.back, val: v}
	if d.back == nil {
		d.front = l
	} else {
		d.back.next = l
	}
	d.back = l
	d.len++
}

// PopFront removes and returns the front value. If d is empty, ok is false.
//
// @post Size(d) == old(Size(d)) - (ok ? 1 : 0)
// @post ok ? old(Items(d)) == {v} + Items(d) : old(Items(d)) == {} && Items(d) == {}
func (d *Deque[T]) PopFront() (v T, ok bool) {
	l := d.front
	if l == nil {
		return v, false
	}
	v, d.front = l.val, l.next
	if d.front == nil {
		d.back = nil
	} else {
		d.front.prev = nil
	}
	d.len--
	return v, true
}

// PopBack removes and returns the back value. If d is empty, ok is false.
//
// @post Size(d) == old(Size(d)) - (ok ? 1 : 0)
// @post ok ? old(Items(d)) == Items(d) + {v} : old(Items(d)) == {} && Items(d) == {}
func (d *Deque[T]) PopBack() (v T, ok bool) {
	l := d.back
	if l == nil {
		return v, false
	}
	v, d.back = l.val, l.prev
	if d.back == nil {
		d.front = nil
	} else {
		d.back.next = nil
	}
	d.len--
	return v, true
}

// Front returns the front value. If d is empty, ok is false.
//
// @post ok == (Items(d) != {}) && (ok ==> v == d.front.val)
func (d *Deque[T]) Front() (v T, ok bool) {
	if d.front == nil {
		return v, false
	}
	return d.front.val, true
}

// Back returns the back value. If d is empty, ok is false.
//
// @post ok == (Items(d) != {}) && (ok ==> v == d.back.val)
func (d *Deque[T]) Back() (v T, ok bool) {
	if d.back == nil {
		return v, false
	}
	return d.back.val, true
}

// All yields the values from front to back. The deque must not change
// meanwhile.
func (d *Deque[T]) All() iter.Seq[T] {
	//@pre Valid(d) && harmless(yield)
	//@post calls(yield) <= Items(d)
	return func(yield func(T) bool) {
		l := d.front
		//@inv Valid(d) && (l == nil ? calls(yield) == Items(d) : d.front != nil && span(l.prev, l, d.back.prev, d.back) &&
		//@    calls(yield) + values(l, d.back) + {d.back.val} == Items(d))
		for l != nil && yield(l.val) {
			l = l.next
		}
	}
}

//@def reversed[T any](x, y *link[T]) seq[T] = x == y || x == nil ? {} : reversed(x.next, y) + {x.val}
//@def backFrom[T any](x, y *link[T]) seq[T] = y == nil ? {} : {y.val} + reversed(x, y)

// Backward is like [Deque.All], from back to front.
func (d *Deque[T]) Backward() iter.Seq[T] {
	//@pre Valid(d) && harmless(yield)
	//@post calls(yield) <= backFrom(d.front, d.back)
	return func(yield func(T) bool) {
		l := d.back
		//@inv Valid(d) && (l == nil || d.front != nil && (span(nil, d.front, l.prev, l) ** own(l))) &&
		//@    calls(yield) + backFrom(d.front, l) == backFrom(d.front, d.back)
		for l != nil && yield(l.val) {
			l = l.prev
		}
	}
}
