//@relaxed

// Package client relies on the invariants of another package.
package client

import "cases/types/queue"

//@post true
func Use() int {
	q := queue.New[int]()
	q.Push(1)
	q.Clear().Push(2)
	q.Send(nil)
	return q.Peek()
}

//@post true
func Checked(ok bool) {
	if q, _ := queue.Maybe(ok); q != nil {
		q.Push("a")
	}
}

// fault: pre
//@post true
func BadUnchecked(ok bool) {
	q, _ := queue.Maybe(ok)
	q.Push("a")
}

// fault: pre
//@pre own(q)
func BadAnyQueue(q *queue.Queue[int]) { q.Push(1) }

// Only the type's own package is bound by its invariant.
func Unbound() *queue.Gauge { panic("not verified") }
