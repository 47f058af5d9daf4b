// Package sortedinsert adds a key to a sorted list.
package sortedinsert

// A Node is an element of a list.
type Node struct {
	next *Node
	key  int
}

//@def Keys(x *Node) set[int] = x == nil ? {} : {x.key} | Keys(x.next)
//@def Min(x *Node) int = x == nil ? inf : min(x.key, Min(x.next))
//@def Sorted(x *Node) bool = x == nil ? true :
//@    Sorted(x.next) && x !in sp(Sorted(cloud(x.next))) && x.key <= Min(x.next)

//@eqsp Sorted, Keys, Min

// Insert adds k before the first key that is not smaller.
//
// @pre Sorted(x)
// @post Sorted(ret) && Keys(ret) == old(Keys(x)) | {k} && Min(ret) == min(old(Min(x)), k)
func Insert(x *Node, k int) *Node {
	if x == nil || k <= x.key {
		return &Node{next: x, key: k}
	}
	x.next = Insert(x.next, k)
	return x
}
