// Package sllinsertfront adds a key at the front of a singly linked list.
package sllinsertfront

// A Node is an element of a list.
type Node struct {
	next *Node
	key  int
}

//@def List(x *Node) bool = x == nil ? true : List(x.next) && x !in sp(List(cloud(x.next)))
//@def Keys(x *Node) set[int] = x == nil ? {} : {x.key} | Keys(x.next)

//@eqsp List, Keys

// InsertFront adds k before the first node of x.
//
// @pre List(x)
// @post List(ret) && Keys(ret) == old(Keys(x)) | {k}
// @post ret.key == k && ret.next == x
func InsertFront(x *Node, k int) *Node {
	return &Node{next: x, key: k}
}
