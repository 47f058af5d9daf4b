// Package sllfind searches a singly linked list.
package sllfind

// A Node is an element of a list.
type Node struct {
	next *Node
	key  int
}

//@def List(x *Node) bool = x == nil || (n := x.next; own(x) ** List(n))
//@def Keys(x *Node) set[int] = x == nil ? {} : {x.key} | Keys(x.next)

//@eqsp List, Keys

// Find reports whether x holds k.
//
// @pre List(x)
// @post List(x) &=& Keys(x) == old(Keys(x)) &=& ret == (k in Keys(x))
func Find(x *Node, k int) bool {
	if x == nil {
		return false
	}
	if x.key == k {
		return true
	}
	return Find(x.next, k)
}
