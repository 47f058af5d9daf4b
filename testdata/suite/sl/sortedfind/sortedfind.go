// Package sortedfind searches a sorted list.
package sortedfind

// A Node is an element of a list.
type Node struct {
	next *Node
	key  int
}

//@def Keys(x *Node) set[int] = x == nil ? {} : {x.key} | Keys(x.next)
//@def Min(x *Node) int = x == nil ? inf : min(x.key, Min(x.next))
//@def Sorted(x *Node) bool = x == nil ||
//@    (n := x.next; k := x.key; own(x) ** (Sorted(n) &=& k <= Min(n)))

//@eqsp Sorted, Keys, Min
//@lemma BelowMin(x *Node, k int) = Sorted(x) &=& k < Min(x) |= k !in Keys(x)

// Find reports whether x holds k. It stops at the first larger key.
//
// @pre Sorted(x)
// @post Sorted(x) &=& Keys(x) == old(Keys(x)) &=& ret == (k in Keys(x))
func Find(x *Node, k int) bool {
	if x == nil || k < x.key {
		return false
	}
	if x.key == k {
		return true
	}
	return Find(x.next, k)
}
