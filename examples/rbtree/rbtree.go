// Package rbtree provides an ordered map on a red-black tree with parent pointers.
//
// No operation recurses. Each takes logarithmic time.
package rbtree

import "cmp"

// A Map holds a value for each of its keys. The zero value is an empty map.
//
// @inv Valid(self)
type Map[K cmp.Ordered, V any] struct {
	root *node[K, V]
}

//@def Valid[K cmp.Ordered, V any](m *Map[K, V]) bool = linked(m) && flaws(m.root) == {} && !red(m.root)
//@def Keys[K cmp.Ordered, V any](m *Map[K, V]) set[K] = keys(m.root)
//@def Has[K cmp.Ordered, V any](m *Map[K, V], k K, v V) bool = some(n in nodes(m), n.key == k && n.value == v)

// New returns an empty map.
//
// @post Keys(ret) == {}
func New[K cmp.Ordered, V any]() *Map[K, V] {
	return &Map[K, V]{}
}

// Get returns the value of k, and whether there is one.
//
// @post ok == (k in Keys(m)) && (ok ==> Has(m, k, v))
func (m *Map[K, V]) Get(k K) (v V, ok bool) {
	n := m.search(k)
	if n == nil || n.key != k {
		return v, false
	}
	return n.value, true
}

// Put gives k the value v.
//
// @post Keys(m) == old(Keys(m)) | {k} && Has(m, k, v)
// @post all(n in nodes(m), n.key == k || n in old(nodes(m)) && n.key == old(n.key) && n.value == old(n.value))
func (m *Map[K, V]) Put(k K, v V) {
	p := m.search(k)
	if p != nil && p.key == k {
		p.value = v
		return
	}
	z := &node[K, V]{parent: p, red: true, key: k, value: v}
	m.attach(p, z)
	m.fixInsert(z)
}

// Delete removes k, if it is there.
//
// @post Keys(m) == old(Keys(m)) - {k}
// @post all(n in nodes(m), some(was in old(nodes(m)), n.key == old(was.key) && n.value == old(was.value)))
func (m *Map[K, V]) Delete(k K) {
	n := m.search(k)
	if n == nil || n.key != k {
		return
	}
	if n.left == nil || n.right == nil {
		m.remove(n)
		return
	}
	next := m.successor(n)
	k, v := next.key, next.value
	m.remove(next)
	m.relabel(n, k, v)
}
