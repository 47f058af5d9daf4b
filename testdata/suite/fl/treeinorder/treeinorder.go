// Package treeinorder lists the keys of a binary tree from left to right.
package treeinorder

// A Node is the root of a binary tree.
type Node struct {
	left, right *Node
	key         int
}

//@def Tree(x *Node) bool = x == nil ? true :
//@    Tree(x.left) && x !in sp(Tree(cloud(x.left))) &&
//@    Tree(x.right) && x !in sp(Tree(cloud(x.right))) &&
//@    sp(Tree(cloud(x.left))) & sp(Tree(cloud(x.right))) == {}
//@def Order(x *Node) seq[int] = x == nil ? {} : Order(x.left) + {x.key} + Order(x.right)

//@eqsp Tree, Order

// A Cell is an element of a list.
type Cell struct {
	next *Cell
	key  int
}

//@def List(x *Cell) bool = x == nil ? true : List(x.next) && x !in sp(List(cloud(x.next)))
//@def Items(x *Cell) seq[int] = x == nil ? {} : {x.key} + Items(x.next)

//@eqsp List, Items

// InOrder returns a new list of the keys of x, from left to right.
//
// @pre Tree(x)
// @post Tree(x) && List(ret) && sp(Tree(x)) & sp(List(ret)) == {}
// @post Order(x) == old(Order(x)) && Items(ret) == old(Order(x))
func InOrder(x *Node) *Cell {
	return walk(x, nil)
}

// walk puts the keys of x in front of rest.
//
// @pre Tree(x) && List(rest) && sp(Tree(x)) & sp(List(rest)) == {}
// @post Tree(x) && List(ret) && sp(Tree(x)) & sp(List(ret)) == {}
// @post Order(x) == old(Order(x)) && Items(ret) == old(Order(x) + Items(rest))
func walk(x *Node, rest *Cell) *Cell {
	if x == nil {
		return rest
	}
	rest = walk(x.right, rest)
	rest = &Cell{next: rest, key: x.key}
	return walk(x.left, rest)
}
