// Package circfind searches a circular list.
package circfind

// A Node is an element of a circular list. A list is known by its last node,
// whose successor is the front.
type Node struct {
	next *Node
	key  int
}

//@def Lseg(x, y *Node) bool = x == y ? true : x == nil ? false :
//@    Lseg(x.next, y) && x !in sp(Lseg(cloud(x.next), y))
//@def LsegKeys(x, y *Node) set[int] = x == y || x == nil ? {} : {x.key} | LsegKeys(x.next, y)
//@def Circ(x *Node) bool = x == nil ? true : Lseg(x.next, x) && x !in sp(Lseg(cloud(x.next), x))
//@def Keys(x *Node) set[int] = x == nil ? {} : {x.key} | LsegKeys(x.next, x)

//@eqsp Lseg, LsegKeys

// Find reports whether x holds k.
//
// @pre Circ(x)
// @post Circ(x) && Keys(x) == old(Keys(x)) && ret == (k in Keys(x))
func Find(x *Node, k int) bool {
	if x == nil {
		return false
	}
	if x.key == k {
		return true
	}
	return findBefore(x.next, x, k)
}

// findBefore searches from x up to, but not including, end.
//
// @pre Lseg(x, end)
// @post Lseg(x, end) && ret == (k in LsegKeys(x, end))
func findBefore(x, end *Node, k int) bool {
	if x == end {
		return false
	}
	if x.key == k {
		return true
	}
	return findBefore(x.next, end, k)
}
