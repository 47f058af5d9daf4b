// Package sllmergesort sorts a singly linked list by merging.
package sllmergesort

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

// Sort puts the nodes of x in ascending order.
//
// @pre List(x)
// @post Sorted(ret) &=& Keys(ret) == old(Keys(x))
func Sort(x *Node) *Node {
	if x == nil || x.next == nil {
		return x
	}
	a, b := split(x)
	a = Sort(a)
	b = Sort(b)
	return merge(a, b)
}

// split deals the nodes of x to two lists in turn.
//
// @pre List(x)
// @post (List(a) ** List(b)) &=& Keys(a) | Keys(b) == old(Keys(x))
func split(x *Node) (a, b *Node) {
	if x == nil {
		return nil, nil
	}
	b, a = split(x.next)
	x.next = a
	return x, b
}

// merge interleaves two sorted lists.
//
// @pre Sorted(x) ** Sorted(y)
// @post Sorted(ret) &=& Keys(ret) == old(Keys(x) | Keys(y)) &=& Min(ret) == old(min(Min(x), Min(y)))
func merge(x, y *Node) *Node {
	if x == nil {
		return y
	}
	if y == nil {
		return x
	}
	if x.key <= y.key {
		x.next = merge(x.next, y)
		return x
	}
	y.next = merge(x, y.next)
	return y
}
