// Package ordmap is a map whose keys are kept in the order of a function that
// its user supplies. It is a search tree that is not balanced.
package ordmap

import (
	"cmp"
	"iter"
)

// A Map holds one value for each of its keys.
//
// @inv Valid(self)
type Map[K, V any] struct {
	root    *node[K, V]
	compare func(a, b K) int
}

//@def Valid[K, V any](m *Map[K, V]) bool = (own(m) ** tree(m.root, m.compare)) && totalorder(m.compare)
//@def Entries[K, V any](m *Map[K, V]) dict[K, V] = entries(m.root)
//@def Keys[K, V any](m *Map[K, V]) seq[K] = inOrder(m.root)
//@def Compare[K, V any](m *Map[K, V], a, b K) int = m.compare(a, b)

// New returns an empty map whose keys ascend.
//
// @post Entries(ret) == {}
func New[K cmp.Ordered, V any]() *Map[K, V] { return NewFunc[K, V](cmp.Compare[K]) }

// NewFunc returns an empty map in the order of compare.
//
// @pre totalorder(compare)
// @post Entries(ret) == {} && ret.compare == compare
func NewFunc[K, V any](compare func(a, b K) int) *Map[K, V] { return &Map[K, V]{compare: compare} }

// Get returns the value of key, and whether it has one.
//
// @post ok == (key in Entries(m)) && value == Entries(m)[key]
func (m *Map[K, V]) Get(key K) (value V, ok bool) { return get(m.root, key, m.compare) }

// Put sets the value of key.
//
// @post Entries(m) == old(Entries(m)) | {key: value}
func (m *Map[K, V]) Put(key K, value V) { m.root = put(m.root, key, value, m.compare) }

// Delete removes key, if it is there.
//
// @post Entries(m) == old(Entries(m)) - {key}
func (m *Map[K, V]) Delete(key K) { m.root = remove(m.root, key, m.compare) }

// Min returns the first key and its value. The map must not be empty.
//
// @pre Entries(m) != {}
// @post key in Entries(m) && value == Entries(m)[key] && all(k in range(Entries(m)), Compare(m, key, k) <= 0)
func (m *Map[K, V]) Min() (key K, value V) { return least(m.root, m.compare) }

// All returns the entries in order. The map must not change meanwhile.
func (m *Map[K, V]) All() iter.Seq2[K, V] {
	//@pre Valid(m) && harmless(yield)
	//@post calls(yield) <= Keys(m)
	return func(yield func(K, V) bool) { walk(m.root, m.compare, yield) }
}
