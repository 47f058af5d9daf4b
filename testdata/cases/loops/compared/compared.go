// Package compared has loops that compare keys, in trees and in slices.
package compared

type Node[K any] struct {
	left, right *Node[K]
	key         K
}

type Tree[K any] struct {
	root    *Node[K]
	compare func(a, b K) int
}

//@def Keys[K any](n *Node[K]) set[K] = n == nil ? {} : Keys(n.left) | {n.key} | Keys(n.right)
//@def Ordered[K any](n *Node[K], compare func(a, b K) int) bool = n == nil ||
//@    (own(n) ** Ordered(n.left, compare) ** Ordered(n.right, compare)) &&
//@    all(k in Keys(n.left), compare(k, n.key) < 0) && all(k in Keys(n.right), compare(n.key, k) < 0)
//@def Valid[K any](t *Tree[K]) bool = (own(t) ** Ordered(t.root, t.compare)) && totalorder(t.compare)

//@pre Valid(t)
//@post ret == (key in Keys(t.root))
func (t *Tree[K]) Has(key K) bool {
	for n := t.root; n != nil; {
		switch c := t.compare(key, n.key); {
		case c < 0:
			n = n.left
		case c > 0:
			n = n.right
		default:
			return true
		}
	}
	return false
}

// fault: post +input
//
//@pre Valid(t)
//@post ret == (key in Keys(t.root))
func (t *Tree[K]) BadHas(key K) bool {
	for n := t.root; n != nil; {
		switch c := t.compare(n.key, key); {
		case c < 0:
			n = n.left
		case c > 0:
			n = n.right
		default:
			return true
		}
	}
	return false
}

//@pre Valid(t) && t.root != nil
//@post ret in Keys(t.root) && all(k in Keys(t.root), t.compare(ret, k) <= 0)
func (t *Tree[K]) Min() K {
	n := t.root
	for n.left != nil {
		n = n.left
	}
	return n.key
}

//@pre Valid(t)
//@post Valid(t) && Keys(t.root) == old(Keys(t.root)) | {key}
func (t *Tree[K]) Add(key K) {
	if t.root == nil {
		t.root = &Node[K]{key: key}
		return
	}
	for n := t.root; ; {
		switch c := t.compare(key, n.key); {
		case c == 0:
			return
		case c < 0 && n.left == nil:
			n.left = &Node[K]{key: key}
			return
		case c < 0:
			n = n.left
		case n.right == nil:
			n.right = &Node[K]{key: key}
			return
		default:
			n = n.right
		}
	}
}
