// Package dllinsertback adds a key at the back of a doubly linked list.
package dllinsertback

// A Node is an element of a doubly linked list.
type Node struct {
	next, prev *Node
	key        int
}

//@def Dll(x *Node) bool = x == nil ||
//@    (n := x.next; own(x) ** (Dll(n) && (n == nil || n.prev == x)))
//@def Keys(x *Node) set[int] = x == nil ? {} : {x.key} | Keys(x.next)

//@eqsp Dll, Keys

// InsertBack adds k after the last node of x.
//
// @pre Dll(x)
// @post Dll(ret) &=& Keys(ret) == old(Keys(x)) | {k}
// @post ret != nil && (x == nil ? ret.prev == nil : ret == x && ret.prev == old(x.prev))
func InsertBack(x *Node, k int) *Node {
	if x == nil {
		return &Node{key: k}
	}
	rest := InsertBack(x.next, k)
	x.next = rest
	rest.prev = x
	return x
}
