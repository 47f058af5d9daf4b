// Package sorteddelete deletes a key from a sorted list.
package sorteddelete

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
//@lemma BelowMin(x *Node, k int) = Sorted(x) && k < Min(x) ==> k !in Keys(x)

// Delete removes every node that holds k.
//
// @pre Sorted(x)
// @post Sorted(ret) && Keys(ret) == old(Keys(x)) - {k} && old(Min(x)) <= Min(ret)
func Delete(x *Node, k int) *Node {
	if x == nil || k < x.key {
		return x
	}
	rest := Delete(x.next, k)
	if x.key == k {
		//@free x
		return rest
	}
	x.next = rest
	return x
}
