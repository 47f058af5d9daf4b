// Package treapdelete deletes a key from a treap.
package treapdelete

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

// Delete removes k from x, if it is there.
//
// @pre Treap(x)
// @post Treap(ret) &=& Keys(ret) == old(Keys(x)) - {k}
// @post old(Min(x)) <= Min(ret) &=& Max(ret) <= old(Max(x)) &=& MaxPrio(ret) <= old(MaxPrio(x))
func Delete(x *Node, k int) *Node {
	switch {
	case x == nil:
		return nil
	case k < x.key:
		x.left = Delete(x.left, k)
	case k > x.key:
		x.right = Delete(x.right, k)
	default:
		l, r := x.left, x.right
		//@free x
		return join(l, r)
	}
	return x
}

// join makes one treap of two, where the keys of l are below those of r.
//
// @pre (Treap(l) ** Treap(r)) &=& Max(l) < Min(r)
// @post Treap(ret) &=& Keys(ret) == old(Keys(l) | Keys(r))
// @post Min(ret) == old(min(Min(l), Min(r))) &=& Max(ret) == old(max(Max(l), Max(r)))
// @post MaxPrio(ret) == old(max(MaxPrio(l), MaxPrio(r)))
func join(l, r *Node) *Node {
	if l == nil {
		return r
	}
	if r == nil {
		return l
	}
	if l.prio >= r.prio {
		l.right = join(l.right, r)
		return l
	}
	r.left = join(l, r.left)
	return r
}
