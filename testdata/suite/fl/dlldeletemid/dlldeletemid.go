// Package dlldeletemid deletes a node from the middle of a doubly linked list.
package dlldeletemid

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

// DeleteMid unlinks x and returns the nodes that were before and after it.
//
// @pre x != nil && Back(x.prev) && Dll(x) && sp(Back(cloud(x.prev))) & sp(Dll(x)) == {}
// @pre x.prev == nil ? true : x.prev.next == x
// @post Back(u) && Dll(v) && sp(Back(u)) & sp(Dll(v)) == {}
// @post BackKeys(u) == old(BackKeys(x.prev)) && Keys(v) == old(Keys(x.next))
// @post (u == nil ? true : u.next == v) && (v == nil ? true : v.prev == u)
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
