// Package sllinsertback adds a key at the back of a singly linked list.
package sllinsertback

// A Node is an element of a list.
type Node struct {
	next *Node
	key  int
}

//@def List(x *Node) bool = x == nil || (n := x.next; own(x) ** List(n))
//@def Keys(x *Node) set[int] = x == nil ? {} : {x.key} | Keys(x.next)

//@eqsp List, Keys

// InsertBack adds k after the last node of x.
//
// @pre List(x)
// @post List(ret) &=& Keys(ret) == old(Keys(x)) | {k}
func InsertBack(x *Node, k int) *Node {
	if x == nil {
		return &Node{key: k}
	}
	x.next = InsertBack(x.next, k)
	return x
}
