// Package eager has a ring that an exported method sets up, and a type that wraps it.
package eager

type node struct {
	prev, next *node
	n          int
}

// A Ring must be set up before it is used.
type Ring struct{ root node }

// Setup makes the ring empty.
func (r *Ring) Setup() *Ring {
	r.root.prev, r.root.next = &r.root, &r.root
	return r
}

// NewRing returns an empty ring.
func NewRing() *Ring { return new(Ring).Setup() }

// Push adds n at the front.
func (r *Ring) Push(n int) {
	x := &node{&r.root, r.root.next, n}
	x.next.prev = x
	r.root.next = x
}

// A Log counts what it is told.
type Log struct {
	ring *Ring
	told int
}

// NewLog returns an empty log.
func NewLog() Log { return Log{ring: NewRing()} }

// Tell records n.
func (l *Log) Tell(n int) {
	l.ring.Push(n)
	l.told++
}
