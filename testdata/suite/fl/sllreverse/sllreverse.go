// Package sllreverse reverses a singly linked list in place.
package sllreverse

// A Node is an element of a list.
type Node struct {
	next *Node
	key  int
}

//@def List(x *Node) bool = x == nil ? true : List(x.next) && x !in sp(List(cloud(x.next)))
//@def Keys(x *Node) set[int] = x == nil ? {} : {x.key} | Keys(x.next)

//@eqsp List, Keys

// Reverse turns x round.
//
// @pre List(x)
// @post List(ret) && Keys(ret) == old(Keys(x))
func Reverse(x *Node) *Node {
	return revPrepend(x, nil)
}

// revPrepend moves the nodes of x, one by one, to the front of y.
//
// @pre List(x) && List(y) && sp(List(x)) & sp(List(y)) == {}
// @post List(ret) && Keys(ret) == old(Keys(x) | Keys(y))
func revPrepend(x, y *Node) *Node {
	if x == nil {
		return y
	}
	next := x.next
	x.next = y
	return revPrepend(next, x)
}
