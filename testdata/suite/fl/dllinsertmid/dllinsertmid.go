// Package dllinsertmid adds a key in the middle of a doubly linked list.
package dllinsertmid

// A Node is an element of a doubly linked list.
type Node struct {
	next, prev *Node
	key        int
}

//@def Dll(x *Node) bool = x == nil ? true :
//@    Dll(x.next) && x !in sp(Dll(cloud(x.next))) && (x.next == nil ? true : x.next.prev == x)
//@def Keys(x *Node) set[int] = x == nil ? {} : {x.key} | Keys(x.next)

// Back and BackKeys describe the part of a list from a node back to the front.

//@def Back(x *Node) bool = x == nil ? true :
//@    Back(x.prev) && x !in sp(Back(cloud(x.prev))) && (x.prev == nil ? true : x.prev.next == x)
//@def BackKeys(x *Node) set[int] = x == nil ? {} : {x.key} | BackKeys(x.prev)

//@eqsp Dll, Keys
//@eqsp Back, BackKeys

// InsertMid adds k between the neighbours u and v, and returns its node.
// At an end of the list, u or v is nil.
//
// @pre Back(u) && Dll(v) && sp(Back(u)) & sp(Dll(v)) == {}
// @pre (u == nil ? true : u.next == v) && (v == nil ? true : v.prev == u)
// @post Back(u) && Dll(ret) && sp(Back(u)) & sp(Dll(ret)) == {}
// @post BackKeys(u) == old(BackKeys(u)) && Keys(ret) == old(Keys(v)) | {k}
// @post (u == nil ? true : u.next == ret) && ret.prev == u && ret.next == v && ret.key == k
func InsertMid(u, v *Node, k int) *Node {
	n := &Node{next: v, prev: u, key: k}
	if u != nil {
		u.next = n
	}
	if v != nil {
		v.prev = n
	}
	return n
}
