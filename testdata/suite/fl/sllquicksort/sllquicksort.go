// Package sllquicksort sorts a singly linked list by partitioning.
package sllquicksort

// A Node is an element of a list.
type Node struct {
	next *Node
	key  int
}

//@def List(x *Node) bool = x == nil ? true : List(x.next) && x !in sp(List(cloud(x.next)))
//@def Keys(x *Node) set[int] = x == nil ? {} : {x.key} | Keys(x.next)
//@def Min(x *Node) int = x == nil ? inf : min(x.key, Min(x.next))
//@def Max(x *Node) int = x == nil ? -inf : max(x.key, Max(x.next))
//@def Sorted(x *Node) bool = x == nil ? true :
//@    Sorted(x.next) && x !in sp(Sorted(cloud(x.next))) && x.key <= Min(x.next)

//@eqsp List, Keys, Min, Max, Sorted

// Sort puts the nodes of x in ascending order.
//
// @pre List(x)
// @post Sorted(ret) && Keys(ret) == old(Keys(x))
// @post Min(ret) == old(Min(x)) && Max(ret) == old(Max(x))
func Sort(x *Node) *Node {
	if x == nil {
		return nil
	}
	lo, hi := partition(x.next, x.key)
	lo = Sort(lo)
	x.next = Sort(hi)
	return concat(lo, x)
}

// partition separates the keys below pivot from the others.
//
// @pre List(x)
// @post List(lo) && List(hi) && sp(List(lo)) & sp(List(hi)) == {} && Max(lo) < pivot && pivot <= Min(hi)
// @post Keys(lo) | Keys(hi) == old(Keys(x))
// @post min(Min(lo), Min(hi)) == old(Min(x)) && max(Max(lo), Max(hi)) == old(Max(x))
func partition(x *Node, pivot int) (lo, hi *Node) {
	if x == nil {
		return nil, nil
	}
	lo, hi = partition(x.next, pivot)
	if x.key < pivot {
		x.next = lo
		return x, hi
	}
	x.next = hi
	return lo, x
}

// concat links y to the end of x.
//
// @pre Sorted(x) && Sorted(y) && sp(Sorted(x)) & sp(Sorted(y)) == {} && Max(x) <= Min(y)
// @post Sorted(ret) && Keys(ret) == old(Keys(x) | Keys(y))
// @post Min(ret) == old(min(Min(x), Min(y))) && Max(ret) == old(max(Max(x), Max(y)))
func concat(x, y *Node) *Node {
	if x == nil {
		return y
	}
	x.next = concat(x.next, y)
	return x
}
