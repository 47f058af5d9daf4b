// Package dlldeletemid deletes a node from the middle of a doubly linked list.
package dlldeletemid

// A Node is an element of a doubly linked list.
type Node struct {
	next, prev *Node
	key        int
}

//@def Dll(x *Node) bool = x == nil ||
//@    (n := x.next; own(x) ** (Dll(n) && (n == nil || n.prev == x)))
//@def Keys(x *Node) set[int] = x == nil ? {} : {x.key} | Keys(x.next)

// Back and BackKeys describe the part of a list from a node back to the front.

//@def Back(x *Node) bool = x == nil ||
//@    (n := x.prev; own(x) ** (Back(n) && (n == nil || n.next == x)))
//@def BackKeys(x *Node) set[int] = x == nil ? {} : {x.key} | BackKeys(x.prev)

//@eqsp Dll, Keys
//@eqsp Back, BackKeys

// DeleteMid unlinks x and returns the nodes that were before and after it.
//
// @pre x != nil && (p := x.prev; (Back(p) && (p == nil || p.next == x)) ** Dll(x))
// @post (Back(u) &=& BackKeys(u) == old(BackKeys(x.prev))) ** (Dll(v) &=& Keys(v) == old(Keys(x.next)))
// @post (u == nil || u.next == v) ** (v == nil || v.prev == u)
// @post u == old(x.prev) && v == old(x.next)
func DeleteMid(x *Node) (u, v *Node) {
	u, v = x.prev, x.next
	if u != nil {
		u.next = v
	}
	if v != nil {
		v.prev = u
	}
	//@free x
	return u, v
}
