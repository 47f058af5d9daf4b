//@nooverflow

// Package queue provides a first-in, first-out queue on a linked list.
package queue

import "iter"

// A Queue holds values of type T. The zero value is an empty queue.
//
// @inv Valid(self)
type Queue[T any] struct {
	head, tail *cell[T]
	len        int
}

type cell[T any] struct {
	next *cell[T]
	val  T
}

// A segment runs from x up to, but not including, y.

//@def seg[T any](x, y *cell[T]) bool = x == y || x != nil && (own(x) ** seg(x.next, y))
//@def values[T any](x, y *cell[T]) seq[T] = x == y || x == nil ? {} : {x.val} + values(x.next, y)
//@def count[T any](x, y *cell[T]) int = x == y || x == nil ? 0 : 1 + count(x.next, y)

// Items lists the values from the oldest to the newest.

//@def Valid[T any](q *Queue[T]) bool = q.len == Size(q) &&
//@    (own(q) ** (q.head == nil ? q.tail == nil : seg(q.head, q.tail) ** own(q.tail) ** q.tail.next == nil))
//@def Items[T any](q *Queue[T]) seq[T] = q.head == nil ? {} : values(q.head, q.tail) + {q.tail.val}
//@def Size[T any](q *Queue[T]) int = q.head == nil ? 0 : count(q.head, q.tail) + 1

// New returns an empty queue.
//
// @post Items(ret) == {} && Size(ret) == 0
func New[T any]() *Queue[T] {
	return &Queue[T]{}
}

// Len returns the number of values in q.
//
// @post ret == Size(q)
func (q *Queue[T]) Len() int {
	return q.len
}

// Push adds v at the back of q.
//
// @post Items(q) == old(Items(q)) + {v} && Size(q) == old(Size(q)) + 1
func (q *Queue[T]) Push(v T) {
	c := &cell[T]{val: v}
	if q.head == nil {
		q.head = c
	} else {
		q.tail.next = c
	}
	q.tail = c
	q.len++
}

// Pop removes and returns the oldest value. If q is empty, ok is false.
//
// @post Size(q) == old(Size(q)) - (ok ? 1 : 0)
// @post ok ? old(Items(q)) == {v} + Items(q) : old(Items(q)) == {} && Items(q) == {}
func (q *Queue[T]) Pop() (v T, ok bool) {
	c := q.head
	if c == nil {
		return v, false
	}
	v, q.head = c.val, c.next
	if q.head == nil {
		q.tail = nil
	}
	q.len--
	return v, true
}

// Peek returns the oldest value. If q is empty, ok is false.
//
// @post ok == (Items(q) != {}) && (ok ==> v == q.head.val)
func (q *Queue[T]) Peek() (v T, ok bool) {
	if q.head == nil {
		return v, false
	}
	return q.head.val, true
}

// All yields the values from the oldest to the newest. The queue must not
// change meanwhile.
func (q *Queue[T]) All() iter.Seq[T] {
	//@pre Valid(q) && harmless(yield)
	//@post calls(yield) <= Items(q)
	return func(yield func(T) bool) {
		c := q.head
		//@inv Valid(q) && (c == nil ? calls(yield) == Items(q) : q.head != nil && seg(c, q.tail) &&
		//@    calls(yield) + values(c, q.tail) + {q.tail.val} == Items(q))
		for c != nil && yield(c.val) {
			c = c.next
		}
	}
}
