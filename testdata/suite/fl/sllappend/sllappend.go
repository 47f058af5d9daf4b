// Package sllappend joins two singly linked lists.
package sllappend

// A Node is an element of a list.
type Node struct {
	next *Node
	key  int
}

//@def List(x *Node) bool = x == nil ? true : List(x.next) && x !in sp(List(cloud(x.next)))
//@def Keys(x *Node) set[int] = x == nil ? {} : {x.key} | Keys(x.next)

//@eqsp List, Keys

// Append links y to the end of x.
//
// @pre List(x) && List(y) && sp(List(x)) & sp(List(y)) == {}
// @post List(ret) && Keys(ret) == old(Keys(x) | Keys(y))
func Append(x, y *Node) *Node {
	if x == nil {
		return y
	}
	x.next = Append(x.next, y)
	return x
}
