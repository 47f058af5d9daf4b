// Package circdeletefront deletes the front of a circular list.
package circdeletefront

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

// DeleteFront removes the front of x, which must not be empty.
//
// @pre x != nil && Circ(x)
// @post Circ(ret) && Keys(ret) | {old(x.next.key)} == old(Keys(x))
// @post old(x.next) == x ? ret == nil : ret == x && Keys(ret) == old({x.key} | LsegKeys(x.next.next, x))
func DeleteFront(x *Node) *Node {
	front := x.next
	if front == x {
		//@free x
		return nil
	}
	x.next = front.next
	//@free front
	return x
}
