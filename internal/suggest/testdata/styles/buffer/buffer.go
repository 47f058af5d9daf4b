// Package buffer has a queue in a ring buffer that grows.
package buffer

// A Queue is ready to use.
type Queue[T any] struct {
	slots       []T
	head, count int
}

// Push adds v at the back.
func (q *Queue[T]) Push(v T) {
	if q.count == len(q.slots) {
		wider := make([]T, q.count+q.count+1)
		n := copy(wider, q.slots[q.head:])
		copy(wider[n:], q.slots[:q.head])
		q.slots, q.head = wider, 0
	}
	q.slots[q.wrap(q.head+q.count)] = v
	q.count++
}

// Pop removes the value at the front.
func (q *Queue[T]) Pop() (v T, ok bool) {
	if q.count == 0 {
		return v, false
	}
	v = q.slots[q.head]
	q.head = q.wrap(q.head + 1)
	q.count--
	return v, true
}

func (q *Queue[T]) wrap(i int) int {
	if i >= len(q.slots) {
		return i - len(q.slots)
	}
	return i
}
