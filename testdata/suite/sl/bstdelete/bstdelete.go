// Package bstdelete deletes a key from a binary search tree.
package bstdelete

// A Node is the root of a binary search tree.
type Node struct {
	left, right *Node
	key         int
}

//@def Keys(x *Node) set[int] = x == nil ? {} : Keys(x.left) | {x.key} | Keys(x.right)
//@def Min(x *Node) int = x == nil ? inf : min(x.key, Min(x.left), Min(x.right))
//@def Max(x *Node) int = x == nil ? -inf : max(x.key, Max(x.left), Max(x.right))
//@def BST(x *Node) bool = x == nil || (l := x.left; r := x.right; k := x.key;
//@    own(x) ** (BST(l) &=& Max(l) < k) ** (BST(r) &=& k < Min(r)))

//@eqsp BST, Keys, Min, Max
//@lemma BelowMin(x *Node, k int) = BST(x) &=& k < Min(x) |= k !in Keys(x)
//@lemma AboveMax(x *Node, k int) = BST(x) &=& Max(x) < k |= k !in Keys(x)

// Delete removes k from x, if it is there.
//
// @pre BST(x)
// @post BST(ret) &=& Keys(ret) == old(Keys(x)) - {k}
// @post old(Min(x)) <= Min(ret) &=& Max(ret) <= old(Max(x))
func Delete(x *Node, k int) *Node {
	switch {
	case x == nil:
		return nil
	case k < x.key:
		x.left = Delete(x.left, k)
	case k > x.key:
		x.right = Delete(x.right, k)
	default:
		return removeRoot(x)
	}
	return x
}

// removeRoot rotates x down until it has at most one child, and drops it.
//
// @pre x != nil && BST(x)
// @post BST(ret) &=& Keys(ret) == old(Keys(x) - {x.key})
// @post old(Min(x)) <= Min(ret) &=& Max(ret) <= old(Max(x))
func removeRoot(x *Node) *Node {
	l, r := x.left, x.right
	if l == nil {
		//@free x
		return r
	}
	if r == nil {
		//@free x
		return l
	}
	x.right = r.left
	r.left = removeRoot(x)
	return r
}
