//@nooverflow

package avl

import "cmp"

type node[K cmp.Ordered] struct {
	left, right *node[K]
	key         K
	levels      int // the height of this subtree
}

//@def keys[K cmp.Ordered](n *node[K]) set[K] = n == nil ? {} : keys(n.left) | {n.key} | keys(n.right)
//@def height[K cmp.Ordered](n *node[K]) int = n == nil ? 0 : 1 + max(height(n.left), height(n.right))
//@def skew[K cmp.Ordered](n *node[K]) int = height(n.left) - height(n.right)
//@def ordered[K cmp.Ordered](n *node[K]) bool = all(k in keys(n.left), k < n.key) && all(k in keys(n.right), n.key < k)
//@def avl[K cmp.Ordered](n *node[K]) bool = n == nil || (own(n) ** avl(n.left) ** avl(n.right)) &&
//@    ordered(n) && -1 <= skew(n) && skew(n) <= 1 && n.levels == height(n)

//@lemma heightIsNatural[K cmp.Ordered](n *node[K]) = avl(n) ==> height(n) >= 0

// insert adds k to the tree n and returns the new root.
//
// @pre avl(n)
// @post avl(ret) && keys(ret) == old(keys(n)) | {k}
// @post old(height(n)) <= height(ret) && height(ret) <= old(height(n)) + 1
func insert[K cmp.Ordered](n *node[K], k K) *node[K] {
	switch {
	case n == nil:
		return &node[K]{key: k, levels: 1}
	case cmp.Less(k, n.key):
		n.left = insert(n.left, k)
	case cmp.Less(n.key, k):
		n.right = insert(n.right, k)
	default:
		return n
	}
	return rebalance(n)
}

// remove takes k out of the tree n and returns the new root.
//
// @pre avl(n)
// @post avl(ret) && keys(ret) == old(keys(n)) - {k}
// @post old(height(n)) - 1 <= height(ret) && height(ret) <= old(height(n))
func remove[K cmp.Ordered](n *node[K], k K) *node[K] {
	switch {
	case n == nil:
		return nil
	case cmp.Less(k, n.key):
		n.left = remove(n.left, k)
	case cmp.Less(n.key, k):
		n.right = remove(n.right, k)
	case n.left == nil:
		right := n.right
		//@free n
		return right
	default:
		n.left, n.key = removeMax(n.left)
	}
	return rebalance(n)
}

// removeMax takes the greatest key out of the tree n.
//
// @pre n != nil && avl(n)
// @post avl(root) && keys(root) | {greatest} == old(keys(n)) && all(k in keys(root), k < greatest)
// @post old(height(n)) - 1 <= height(root) && height(root) <= old(height(n))
func removeMax[K cmp.Ordered](n *node[K]) (root *node[K], greatest K) {
	if n.right == nil {
		root, greatest = n.left, n.key
		//@free n
		return root, greatest
	}
	n.right, greatest = removeMax(n.right)
	return rebalance(n), greatest
}

// rebalance makes an AVL tree of n, whose subtrees are AVL trees that differ
// in height by at most two.
//
// @pre own(n) ** avl(n.left) ** avl(n.right)
// @pre ordered(n) && -2 <= skew(n) && skew(n) <= 2
// @post avl(ret) && keys(ret) == old(keys(n))
// @post old(height(n) - (skew(n) == 2 || skew(n) == -2 ? 1 : 0)) <= height(ret) && height(ret) <= old(height(n))
func rebalance[K cmp.Ordered](n *node[K]) *node[K] {
	switch tilt(n) {
	case 2:
		if tilt(n.left) < 0 {
			n.left = rotateLeft(n.left)
		}
		return rotateRight(n)
	case -2:
		if tilt(n.right) > 0 {
			n.right = rotateRight(n.right)
		}
		return rotateLeft(n)
	}
	measure(n)
	return n
}

// rotateLeft lifts the right child of n above it, and returns that child.
func rotateLeft[K cmp.Ordered](n *node[K]) *node[K] {
	r := n.right
	n.right = r.left
	r.left = n
	measure(n)
	measure(r)
	return r
}

// rotateRight lifts the left child of n above it, and returns that child.
func rotateRight[K cmp.Ordered](n *node[K]) *node[K] {
	l := n.left
	n.left = l.right
	l.right = n
	measure(n)
	measure(l)
	return l
}

// measure works out the height of n from those of its children.
func measure[K cmp.Ordered](n *node[K]) {
	n.levels = 1 + max(levels(n.left), levels(n.right))
}

// tilt returns how much taller the left subtree of n is than the right.
func tilt[K cmp.Ordered](n *node[K]) int {
	return levels(n.left) - levels(n.right)
}

// levels returns the recorded height of n, which may be nil.
func levels[K cmp.Ordered](n *node[K]) int {
	if n == nil {
		return 0
	}
	return n.levels
}
