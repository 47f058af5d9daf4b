// Package sllinsertionsort sorts a singly linked list by insertion.
package sllinsertionsort

// A Node is an element of a list.
type Node struct {
	next *Node
	key  int
}

//@def List(x *Node) bool = x == nil || (n := x.next; own(x) ** List(n))
//@def Keys(x *Node) set[int] = x == nil ? {} : {x.key} | Keys(x.next)
//@def Min(x *Node) int = x == nil ? inf : min(x.key, Min(x.next))
//@def Sorted(x *Node) bool = x == nil ||
//@    (n := x.next; k := x.key; own(x) ** (Sorted(n) &=& k <= Min(n)))

//@eqsp List, Keys, Min, Sorted
//@lemma SortedIsList(x *Node) = Sorted(x) |= List(x)

// Sort puts the nodes of x in ascending order.
//
// @pre List(x)
// @post List(ret) &=& Sorted(ret) &=& Keys(ret) == old(Keys(x))
func Sort(x *Node) *Node {
	if x == nil {
		return nil
	}
	rest := Sort(x.next)
	return insert(rest, x)
}

// insert links the node n into x.
//
// @pre Sorted(x) ** own(n)
// @post Sorted(ret) &=& Keys(ret) == old(Keys(x) | {n.key}) &=& Min(ret) == old(min(Min(x), n.key))
func insert(x, n *Node) *Node {
	if x == nil || n.key <= x.key {
		n.next = x
		return n
	}
	x.next = insert(x.next, n)
	return x
}
