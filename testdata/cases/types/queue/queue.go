//@nooverflow

// Package queue is checked throughout by its types' invariants.
package queue

import "errors"

type cell[T any] struct {
	next *cell[T]
	val  T
}

//@def upTo[T any](c, end *cell[T]) bool = c == end || own(c) ** upTo(c.next, end)
//@def count[T any](c *cell[T]) int = c == nil ? 0 : 1 + count(c.next)
//@def chain[T any](first, last *cell[T]) bool = first == nil ? last == nil : (upTo(first, last) ** own(last)) && last.next == nil

//@inv own(self) ** chain[T](self.head, self.tail)
//@inv self.size == count(self.head)
type Queue[T any] struct {
	head, tail *cell[T]
	size       int
}

func New[E any]() *Queue[E] { return &Queue[E]{} }

func OfInts() (q *Queue[int]) {
	q = New[int]()
	q.Push(1)
	return
}

func Maybe(ok bool) (*Queue[string], error) {
	if !ok {
		return nil, errors.New("no")
	}
	return New[string](), nil
}

// fault: post +input ~ ^Queue's invariant ret0.size == count\(ret0.head\) fails
func BadMaybe(ok bool) (*Queue[string], error) {
	if !ok {
		return nil, nil
	}
	return &Queue[string]{size: 1}, nil
}

func (q *Queue[T]) Push(v T) {
	c := &cell[T]{val: v}
	if q.head == nil {
		q.head = c
	} else {
		q.tail.next = c
	}
	q.tail = c
	q.size++
}

//@post ok == old(q.size > 0)
func (q *Queue[T]) Pop() (v T, ok bool) {
	if q.size == 0 {
		return v, false
	}
	v, q.head = q.head.val, q.head.next
	if q.size--; q.size == 0 {
		q.tail = nil
	}
	return v, true
}

// fault: post +input ~ ^Queue's invariant chain\(q.head, q.tail\) fails
func (q *Queue[T]) BadDrop() {
	if q.head != nil {
		q.head = q.head.next
		q.size--
	}
}

func (q *Queue[T]) Len() int { return q.size }

func (q *Queue[T]) IsEmpty() bool { return q.Len() == 0 }

func (q *Queue[T]) Peek() (v T) {
	if q.IsEmpty() {
		return v
	}
	return q.head.val
}

// fault: nil +input
func (q *Queue[T]) BadPeek() (v T) {
	if q.Len() < 0 {
		return v
	}
	return q.head.val
}

// fault: pre +input
func (q *Queue[T]) BadReenter() int {
	q.size++
	n := q.Len()
	q.size--
	return n
}

func (q *Queue[T]) Copy() *Queue[T] {
	out := New[T]()
	for c := q.head; c != nil; c = c.next {
		out.Push(c.val)
	}
	return out
}

//@trusted
func (q *Queue[T]) Send(to chan<- T) { to <- q.head.val }

func (q *Queue[T]) forget() { q.head, q.tail = nil, nil }

func (q *Queue[T]) Clear() *Queue[T] {
	q.forget()
	q.size = 0
	return q
}

// A value receiver is not bound.
func (q Queue[T]) Unchecked() T { return q.head.val }

const limit = 10

//@def Fits(g *Gauge) bool = 0 <= g.level && g.level <= limit

type (
	//@inv Fits(self) && self.level != limit
	Gauge struct{ level int }

	Meter = Gauge
)

func NewMeter() *Meter { return new(Meter) }

// The invariant's limit is the constant, and not this parameter.
func (g *Gauge) Reset(limit int) { g.level = 0 }

// fault: post +input ~ ^Gauge's invariant 0 <= g.level fails
func (g *Meter) BadLower() { g.level-- }

// fault: post +input
//@post ret != nil
func BadNotNil(ok bool) *Gauge {
	var g *Gauge
	if ok {
		g = NewMeter()
	}
	return g
}

// fault: vacuous
//@pre g.level < 0
func (g *Gauge) BadNeverCalled() {}

//@trusted
//@post ret <= limit - 1
func reading() int { return 0 }

// fault: post ~ for lack of 0 <= ret.level
func BadRead(ok bool) *Gauge {
	if !ok {
		return nil
	}
	return &Gauge{level: reading()}
}
