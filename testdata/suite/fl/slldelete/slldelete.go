// Package slldelete deletes a key from a singly linked list.
package slldelete

// A Node is an element of a list.
type Node struct {
	next *Node
	key  int
}

//@def List(x *Node) bool = x == nil ? true : List(x.next) && x !in sp(List(cloud(x.next)))
//@def Keys(x *Node) set[int] = x == nil ? {} : {x.key} | Keys(x.next)

//@eqsp List, Keys

// Delete removes every node that holds k.
//
// @pre List(x)
// @post List(ret) && Keys(ret) == old(Keys(x)) - {k}
func Delete(x *Node, k int) *Node {
	if x == nil {
		return nil
	}
	rest := Delete(x.next, k)
	if x.key == k {
		//@free x
		return rest
	}
	x.next = rest
	return x
}
