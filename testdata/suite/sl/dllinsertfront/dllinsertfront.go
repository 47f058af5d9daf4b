// Package dllinsertfront adds a key at the front of a doubly linked list.
package dllinsertfront

// A Node is an element of a doubly linked list.
type Node struct {
	next, prev *Node
	key        int
}

//@def Dll(x *Node) bool = x == nil ||
//@    (n := x.next; own(x) ** (Dll(n) && (n == nil || n.prev == x)))
//@def Keys(x *Node) set[int] = x == nil ? {} : {x.key} | Keys(x.next)

//@eqsp Dll, Keys

// InsertFront adds k before the first node of x.
//
// @pre Dll(x)
// @post Dll(ret) &=& Keys(ret) == old(Keys(x)) | {k}
// @post ret.key == k && ret.next == x && ret.prev == nil
func InsertFront(x *Node, k int) *Node {
	n := &Node{next: x, key: k}
	if x != nil {
		x.prev = n
	}
	return n
}
