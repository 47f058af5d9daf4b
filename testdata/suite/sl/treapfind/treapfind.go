// Package treapfind searches a treap.
package treapfind

// A Node is the root of a treap: a search tree by key and a max-heap by priority.
type Node struct {
	left, right *Node
	key         int
	prio        int
}

//@def Keys(x *Node) set[int] = x == nil ? {} : Keys(x.left) | {x.key} | Keys(x.right)
//@def Min(x *Node) int = x == nil ? inf : min(x.key, Min(x.left), Min(x.right))
//@def Max(x *Node) int = x == nil ? -inf : max(x.key, Max(x.left), Max(x.right))
//@def MaxPrio(x *Node) int = x == nil ? -inf : max(x.prio, MaxPrio(x.left), MaxPrio(x.right))
//@def Treap(x *Node) bool = x == nil || (l := x.left; r := x.right; k := x.key; p := x.prio;
//@    own(x) **
//@    (Treap(l) &=& Max(l) < k &=& MaxPrio(l) <= p) **
//@    (Treap(r) &=& k < Min(r) &=& MaxPrio(r) <= p))

//@eqsp Treap, Keys, Min, Max, MaxPrio
//@lemma BelowMin(x *Node, k int) = Treap(x) &=& k < Min(x) |= k !in Keys(x)
//@lemma AboveMax(x *Node, k int) = Treap(x) &=& Max(x) < k |= k !in Keys(x)

// Find reports whether x holds k.
//
// @pre Treap(x)
// @post Treap(x) &=& Keys(x) == old(Keys(x)) &=& ret == (k in Keys(x))
func Find(x *Node, k int) bool {
	switch {
	case x == nil:
		return false
	case k < x.key:
		return Find(x.left, k)
	case k > x.key:
		return Find(x.right, k)
	}
	return true
}
