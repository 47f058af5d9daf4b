// Package avl provides an ordered set on an AVL tree. Searching, inserting
// and deleting take logarithmic time in the worst case.
package avl

import (
	"cmp"
	"iter"
)

// A Tree holds distinct keys of type K. The zero value is an empty tree.
//
// @inv Valid(self)
type Tree[K cmp.Ordered] struct {
	root *node[K]
}

//@def Valid[K cmp.Ordered](t *Tree[K]) bool = own(t) ** avl(t.root)
//@def Keys[K cmp.Ordered](t *Tree[K]) set[K] = keys(t.root)

// New returns an empty tree.
//
// @post Keys(ret) == {}
func New[K cmp.Ordered]() *Tree[K] {
	return &Tree[K]{}
}

// Height returns the number of keys on the longest path down from the root.
//
// @post ret == height(t.root) && (ret == 0) == (Keys(t) == {})
func (t *Tree[K]) Height() int {
	return levels(t.root)
}

// Contains reports whether k is in t.
//
// @post ret == (k in Keys(t))
func (t *Tree[K]) Contains(k K) bool {
	n := t.root
	for n != nil && cmp.Compare(k, n.key) != 0 {
		if cmp.Less(k, n.key) {
			n = n.left
		} else {
			n = n.right
		}
	}
	return n != nil
}

// Insert puts k in t, unless it is there already.
//
// @post Keys(t) == old(Keys(t)) | {k}
func (t *Tree[K]) Insert(k K) {
	t.root = insert(t.root, k)
}

// Delete takes k out of t, if it is there.
//
// @post Keys(t) == old(Keys(t)) - {k}
func (t *Tree[K]) Delete(k K) {
	t.root = remove(t.root, k)
}

// All yields the keys in ascending order. The tree must not change meanwhile.
func (t *Tree[K]) All() iter.Seq[K] {
	//@pre Valid(t) && harmless(yield)
	//@post calls(yield) <= inOrder(t.root)
	return func(yield func(K) bool) {
		walk(t.root, yield)
	}
}

//@def inOrder[K cmp.Ordered](n *node[K]) seq[K] = n == nil ? {} : inOrder(n.left) + {n.key} + inOrder(n.right)

// walk yields the keys of n and reports whether more are wanted.
//
// @pre avl(n) && harmless(yield)
// @post calls(yield) <= inOrder(n) && (ret ==> calls(yield) == inOrder(n))
func walk[K cmp.Ordered](n *node[K], yield func(K) bool) bool {
	return n == nil || walk(n.left, yield) && yield(n.key) && walk(n.right, yield)
}
