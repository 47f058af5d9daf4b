// Package bsttolist turns a binary search tree into a sorted list.
package bsttolist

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
//@lemma MaxIsFinite(x *Node) = BST(x) |= Max(x) < inf

// A Cell is an element of a list.
type Cell struct {
	next *Cell
	key  int
}

//@def ListKeys(x *Cell) set[int] = x == nil ? {} : {x.key} | ListKeys(x.next)
//@def ListMin(x *Cell) int = x == nil ? inf : min(x.key, ListMin(x.next))
//@def Sorted(x *Cell) bool = x == nil ||
//@    (n := x.next; k := x.key; own(x) ** (Sorted(n) &=& k <= ListMin(n)))

//@eqsp Sorted, ListKeys, ListMin

// ToList gives up the tree x for a sorted list of its keys.
//
// @pre BST(x)
// @post Sorted(ret) &=& ListKeys(ret) == old(Keys(x))
func ToList(x *Node) *Cell {
	return flatten(x, nil)
}

// flatten gives up the tree x and puts its keys in front of rest.
//
// @pre (BST(x) ** Sorted(rest)) &=& Max(x) < ListMin(rest)
// @post Sorted(ret) &=& ListKeys(ret) == old(Keys(x) | ListKeys(rest))
// @post ListMin(ret) == old(min(Min(x), ListMin(rest)))
func flatten(x *Node, rest *Cell) *Cell {
	if x == nil {
		return rest
	}
	l, r, k := x.left, x.right, x.key
	//@free x
	rest = flatten(r, rest)
	return flatten(l, &Cell{next: rest, key: k})
}
