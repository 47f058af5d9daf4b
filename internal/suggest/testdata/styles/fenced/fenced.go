// Package fenced has a list between two sentinels, whose clients hold on to its nodes.
package fenced

// An Item is a place in a list.
type Item[T any] struct {
	Data          T
	before, after *Item[T]
}

// A Line is a list.
type Line[T any] struct {
	start, stop *Item[T]
	n           int
}

// Make returns an empty line.
func Make[T any]() *Line[T] {
	l := &Line[T]{start: new(Item[T]), stop: new(Item[T])}
	l.start.after = l.stop
	l.stop.before = l.start
	return l
}

// Join puts an item that is in no line at the front.
func (l *Line[T]) Join(it *Item[T]) {
	it.before, it.after = l.start, l.start.after
	l.start.after.before = it
	l.start.after = it
	l.n++
}

// Leave takes an item out of the line.
func (l *Line[T]) Leave(it *Item[T]) {
	it.before.after = it.after
	it.after.before = it.before
	l.n--
}

// First returns the first item, or nil.
func (l *Line[T]) First() *Item[T] {
	if l.n == 0 {
		return nil
	}
	return l.start.after
}
