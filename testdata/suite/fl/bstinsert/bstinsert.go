// Package bstinsert adds a key to a binary search tree.
package bstinsert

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

// Insert adds k to x, unless it is there already.
//
// @pre BST(x)
// @post BST(ret) && Keys(ret) == old(Keys(x)) | {k}
// @post Min(ret) == min(old(Min(x)), k) && Max(ret) == max(old(Max(x)), k)
func Insert(x *Node, k int) *Node {
	switch {
	case x == nil:
		return &Node{key: k}
	case k < x.key:
		x.left = Insert(x.left, k)
	case k > x.key:
		x.right = Insert(x.right, k)
	}
	return x
}
