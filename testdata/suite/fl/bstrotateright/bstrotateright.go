// Package bstrotateright rotates a binary search tree.
package bstrotateright

// A Node is the root of a binary search tree.
type Node struct {
	left, right *Node
	key         int
}

//@def Keys(x *Node) set[int] = x == nil ? {} : Keys(x.left) | {x.key} | Keys(x.right)
//@def Min(x *Node) int = x == nil ? inf : min(x.key, Min(x.left), Min(x.right))
//@def Max(x *Node) int = x == nil ? -inf : max(x.key, Max(x.left), Max(x.right))
//@def BST(x *Node) bool = x == nil ? true :
//@    BST(x.left) && x !in sp(BST(cloud(x.left))) &&
//@    BST(x.right) && x !in sp(BST(cloud(x.right))) &&
//@    sp(BST(cloud(x.left))) & sp(BST(cloud(x.right))) == {} &&
//@    Max(x.left) < x.key && x.key < Min(x.right)

//@eqsp BST, Keys, Min, Max

// RotateRight makes the left child of x the root.
//
// @pre x != nil && BST(x) && x.left != nil
// @post BST(ret) && Keys(ret) == old(Keys(x))
// @post ret == old(x.left) && ret.right == x
func RotateRight(x *Node) *Node {
	l := x.left
	x.left = l.right
	l.right = x
	return l
}
