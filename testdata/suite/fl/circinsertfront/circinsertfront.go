// Package circinsertfront adds a key at the front of a circular list.
package circinsertfront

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

// InsertFront adds k at the front of x.
//
// @pre Circ(x)
// @post Circ(ret) && Keys(ret) == old(Keys(x)) | {k}
// @post ret != nil && ret.next.key == k && (x != nil ==> ret == x)
func InsertFront(x *Node, k int) *Node {
	n := &Node{key: k}
	if x == nil {
		n.next = n
		return n
	}
	n.next = x.next
	x.next = n
	return x
}
