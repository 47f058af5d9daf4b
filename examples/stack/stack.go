//@nooverflow

// Package stack provides a last-in, first-out stack on a linked list.
package stack

import "iter"

// A Stack holds values of type T. The zero value is an empty stack.
//
// @inv Valid(self)
type Stack[T any] struct {
	top *cell[T]
	len int
}

type cell[T any] struct {
	next *cell[T]
	val  T
}

//@def chain[T any](c *cell[T]) bool = c == nil || own(c) ** chain(c.next)
//@def values[T any](c *cell[T]) seq[T] = c == nil ? {} : {c.val} + values(c.next)
//@def count[T any](c *cell[T]) int = c == nil ? 0 : 1 + count(c.next)

// Items lists the values from the top down.

//@def Valid[T any](s *Stack[T]) bool = (own(s) ** chain(s.top)) && s.len == count(s.top)
//@def Items[T any](s *Stack[T]) seq[T] = values(s.top)
//@def Size[T any](s *Stack[T]) int = count(s.top)

// New returns an empty stack.
//
// @post Items(ret) == {} && Size(ret) == 0
func New[T any]() *Stack[T] {
	return &Stack[T]{}
}

// Len returns the number of values in s.
//
// @post ret == Size(s)
func (s *Stack[T]) Len() int {
	return s.len
}

// Push puts v on top of s.
//
// @post Items(s) == {v} + old(Items(s)) && Size(s) == old(Size(s)) + 1
func (s *Stack[T]) Push(v T) {
	s.top = &cell[T]{next: s.top, val: v}
	s.len++
}

// Pop removes and returns the top value. If s is empty, ok is false.
//
// @post Size(s) == old(Size(s)) - (ok ? 1 : 0)
// @post ok ? old(Items(s)) == {v} + Items(s) : old(Items(s)) == {} && Items(s) == {}
func (s *Stack[T]) Pop() (v T, ok bool) {
	c := s.top
	if c == nil {
		return v, false
	}
	v, s.top = c.val, c.next
	s.len--
	return v, true
}

// Peek returns the top value. If s is empty, ok is false.
//
// @post ok ? Items(s) == {v} + values(s.top.next) : Items(s) == {}
func (s *Stack[T]) Peek() (v T, ok bool) {
	if s.top == nil {
		return v, false
	}
	return s.top.val, true
}

// All yields the values from the top down. The stack must not change
// meanwhile.
func (s *Stack[T]) All() iter.Seq[T] {
	//@pre Valid(s) && harmless(yield)
	//@post calls(yield) <= Items(s)
	return func(yield func(T) bool) {
		for c := s.top; c != nil; c = c.next {
			if !yield(c.val) {
				return
			}
		}
	}
}
