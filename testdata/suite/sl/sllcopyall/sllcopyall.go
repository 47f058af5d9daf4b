// Package sllcopyall copies a singly linked list.
package sllcopyall

// A Node is an element of a list.
type Node struct {
	next *Node
	key  int
}

//@def List(x *Node) bool = x == nil || (n := x.next; own(x) ** List(n))
//@def Keys(x *Node) set[int] = x == nil ? {} : {x.key} | Keys(x.next)

//@eqsp List, Keys

// Copy returns a list of new nodes with the keys of x.
//
// @pre List(x)
// @post (List(x) &=& Keys(x) == old(Keys(x))) ** (List(ret) &=& Keys(ret) == old(Keys(x)))
func Copy(x *Node) *Node {
	if x == nil {
		return nil
	}
	rest := Copy(x.next)
	return &Node{next: rest, key: x.key}
}
