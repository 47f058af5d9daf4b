//@nooverflow

// Package treeset provides an ordered set on a binary search tree.
//
// The tree is not balanced, so an operation takes logarithmic time on average
// only if keys arrive in random order. Package avl has no such condition.
package treeset

import (
	"cmp"
	"iter"
)

// A Set holds distinct keys of type K. The zero value is an empty set.
//
// @inv Valid(self)
type Set[K cmp.Ordered] struct {
	root *node[K]
	len  int
}

type node[K cmp.Ordered] struct {
	left, right *node[K]
	key         K
}

//@def keys[K cmp.Ordered](t *node[K]) set[K] = t == nil ? {} : keys(t.left) | {t.key} | keys(t.right)
//@def count[K cmp.Ordered](t *node[K]) int = t == nil ? 0 : count(t.left) + 1 + count(t.right)
//@def bst[K cmp.Ordered](t *node[K]) bool = t == nil || (own(t) ** bst(t.left) ** bst(t.right)) &&
//@    all(k in keys(t.left), k < t.key) && all(k in keys(t.right), t.key < k)

//@def Valid[K cmp.Ordered](s *Set[K]) bool = (own(s) ** bst(s.root)) && s.len == count(s.root)
//@def Keys[K cmp.Ordered](s *Set[K]) set[K] = keys(s.root)
//@def Size[K cmp.Ordered](s *Set[K]) int = count(s.root)

// New returns an empty set.
//
// @post Keys(ret) == {} && Size(ret) == 0
func New[K cmp.Ordered]() *Set[K] {
	return &Set[K]{}
}

// Len returns the number of keys in s.
//
// @post ret == Size(s)
func (s *Set[K]) Len() int {
	return s.len
}

// Contains reports whether k is in s.
//
// @post ret == (k in Keys(s))
func (s *Set[K]) Contains(k K) bool {
	for t := s.root; t != nil; {
		switch c := cmp.Compare(k, t.key); {
		case c < 0:
			t = t.left
		case c > 0:
			t = t.right
		default:
			return true
		}
	}
	return false
}

// Min returns the least key. If s is empty, ok is false.
//
// @post ok ? least in Keys(s) && all(k in Keys(s), least <= k) : Keys(s) == {}
func (s *Set[K]) Min() (least K, ok bool) {
	t := s.root
	if t == nil {
		return least, false
	}
	for t.left != nil {
		t = t.left
	}
	return t.key, true
}

// Max returns the greatest key. If s is empty, ok is false.
//
// @post ok ? greatest in Keys(s) && all(k in Keys(s), k <= greatest) : Keys(s) == {}
func (s *Set[K]) Max() (greatest K, ok bool) {
	t := s.root
	if t == nil {
		return greatest, false
	}
	for t.right != nil {
		t = t.right
	}
	return t.key, true
}

// Add puts k in s and reports whether it was missing.
//
// @post Keys(s) == old(Keys(s)) | {k} && added == (k !in old(Keys(s))) && Size(s) == old(Size(s)) + (added ? 1 : 0)
func (s *Set[K]) Add(k K) (added bool) {
	root, added := s.root.insert(k)
	s.root = root
	if added {
		s.len++
	}
	return added
}

// Delete takes k out of s and reports whether it was there.
//
// @post Keys(s) == old(Keys(s)) - {k} && found == (k in old(Keys(s))) && Size(s) == old(Size(s)) - (found ? 1 : 0)
func (s *Set[K]) Delete(k K) (found bool) {
	root, found := s.root.remove(k)
	s.root = root
	if found {
		s.len--
	}
	return found
}

// All yields the keys in ascending order. The set must not change meanwhile.
func (s *Set[K]) All() iter.Seq[K] {
	//@pre Valid(s) && harmless(yield)
	//@post set(calls(yield)) <= Keys(s)
	return func(yield func(K) bool) {
		var path []*node[K]
		//@inv Valid(s) && set(calls(yield)) <= Keys(s) && (t == nil || t in sp(bst(s.root))) && own(path) && all(n in seq(path), n in sp(bst(s.root)))
		for t := s.root; t != nil || len(path) > 0; t = t.right {
			//@inv Valid(s) && set(calls(yield)) <= Keys(s) && (t == nil || t in sp(bst(s.root))) && own(path) && all(n in seq(path), n in sp(bst(s.root))) && (t != nil || len(path) > 0)
			for ; t != nil; t = t.left {
				path = append(path, t)
			}
			t, path = path[len(path)-1], path[:len(path)-1]
			if !yield(t.key) {
				return
			}
		}
	}
}

// insert adds k to the tree t.
//
// @pre bst(t)
// @post bst(root) && keys(root) == old(keys(t)) | {k}
// @post added == (k !in old(keys(t))) && count(root) == old(count(t)) + (added ? 1 : 0)
func (t *node[K]) insert(k K) (root *node[K], added bool) {
	if t == nil {
		return &node[K]{key: k}, true
	}
	switch c := cmp.Compare(k, t.key); {
	case c < 0:
		t.left, added = t.left.insert(k)
	case c > 0:
		t.right, added = t.right.insert(k)
	}
	return t, added
}

// remove takes k out of the tree t.
//
// @pre bst(t)
// @post bst(root) && keys(root) == old(keys(t)) - {k}
// @post found == (k in old(keys(t))) && count(root) == old(count(t)) - (found ? 1 : 0)
func (t *node[K]) remove(k K) (root *node[K], found bool) {
	if t == nil {
		return nil, false
	}
	switch c := cmp.Compare(k, t.key); {
	case c < 0:
		t.left, found = t.left.remove(k)
	case c > 0:
		t.right, found = t.right.remove(k)
	case t.right == nil:
		root = t.left
		//@free t
		return root, true
	default:
		t.right, t.key = t.right.removeMin()
		found = true
	}
	return t, found
}

// removeMin takes the least key out of the tree t.
//
// @pre t != nil && bst(t)
// @post bst(root) && keys(root) | {least} == old(keys(t)) && all(k in keys(root), least < k)
// @post count(root) == old(count(t)) - 1
func (t *node[K]) removeMin() (root *node[K], least K) {
	if t.left == nil {
		root, least = t.right, t.key
		//@free t
		return root, least
	}
	t.left, least = t.left.removeMin()
	return t, least
}
