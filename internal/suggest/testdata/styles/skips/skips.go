// Package skips has a skip list, whose nodes are shared on purpose.
package skips

import "math/rand"

const levels = 3

type tower struct {
	key     int
	forward []*tower
}

// A List holds keys in order.
type List struct{ head *tower }

// New returns an empty list.
func New() *List { return &List{&tower{forward: make([]*tower, levels)}} }

// Add puts a key in the list.
func (l *List) Add(key int) {
	added := &tower{key, make([]*tower, 1+rand.Intn(levels))}
	at := l.head
	for level := levels - 1; level >= 0; level-- {
		for at.forward[level] != nil && at.forward[level].key < key {
			at = at.forward[level]
		}
		if level < len(added.forward) {
			added.forward[level], at.forward[level] = at.forward[level], added
		}
	}
}

// Shift removes the least key, if there is one.
func (l *List) Shift() {
	if first := l.head.forward[0]; first != nil {
		copy(l.head.forward, first.forward)
	}
}
