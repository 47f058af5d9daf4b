// Package bstfind searches a binary search tree.
package bstfind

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

// Find reports whether x holds k.
//
// @pre BST(x)
// @post BST(x) &=& Keys(x) == old(Keys(x)) &=& ret == (k in Keys(x))
func Find(x *Node, k int) bool {
	switch {
	case x == nil:
		return false
	case k < x.key:
		return Find(x.left, k)
	case k > x.key:
		return Find(x.right, k)
	}
	return true
}
