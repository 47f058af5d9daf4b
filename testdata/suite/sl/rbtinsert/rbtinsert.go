// Package rbtinsert adds a key to a red-black tree.
package rbtinsert

// A Node is the root of a red-black tree.
type Node struct {
	left, right *Node
	key         int
	red         bool
}

//@def Keys(x *Node) set[int] = x == nil ? {} : Keys(x.left) | {x.key} | Keys(x.right)
//@def Min(x *Node) int = x == nil ? inf : min(x.key, Min(x.left), Min(x.right))
//@def Max(x *Node) int = x == nil ? -inf : max(x.key, Max(x.left), Max(x.right))

// Height is the black height: the most black nodes on a path down from x.

//@def Height(x *Node) int = x == nil ? 0 : max(Height(x.left), Height(x.right)) + (x.red ? 0 : 1)
//@def Black(x *Node) bool = x == nil || !x.red
//@def RB(x *Node) bool = x == nil || (l := x.left; r := x.right; k := x.key;
//@    (own(x) ** (RB(l) &=& Max(l) < k) ** (RB(r) &=& k < Min(r))) &&
//@    Height(l) == Height(r) && (x.red ==> Black(l) && Black(r)))

// Almost is a red-black tree, not empty, whose root may be red with a red child.

//@def Almost(x *Node) bool = x != nil && (l := x.left; r := x.right; k := x.key;
//@    (own(x) ** (RB(l) &=& Max(l) < k) ** (RB(r) &=& k < Min(r))) && Height(l) == Height(r))

//@eqsp RB, Keys, Min, Max, Height

// Insert adds k to x, unless it is there already, and makes the root black.
//
// @pre RB(x)
// @post RB(ret) &=& Keys(ret) == old(Keys(x)) | {k}
// @post ret != nil && !ret.red
func Insert(x *Node, k int) *Node {
	root := insert(x, k)
	root.red = false
	return root
}

// insert adds k to x. If x is red, the caller may have a red-red edge to repair.
//
// @pre RB(x)
// @post Almost(ret) &=& Keys(ret) == old(Keys(x)) | {k} &=& Height(ret) == old(Height(x))
// @post Min(ret) == min(old(Min(x)), k) &=& Max(ret) == max(old(Max(x)), k)
// @post old(Black(x)) ==> RB(ret)
func insert(x *Node, k int) *Node {
	switch {
	case x == nil:
		return &Node{key: k, red: true}
	case k < x.key:
		x.left = insert(x.left, k)
		return fixLeft(x)
	case k > x.key:
		x.right = insert(x.right, k)
		return fixRight(x)
	}
	return x
}

// fixLeft repairs a red-red edge at the top of the left subtree, if x is black.
//
// @pre x != nil && (l := x.left; r := x.right; k := x.key;
// @    (own(x) ** (Almost(l) &=& Max(l) < k) ** (RB(r) &=& k < Min(r))) && Height(l) == Height(r))
// @pre x.red ==> RB(x.left)
// @post Almost(ret) &=& Keys(ret) == old(Keys(x)) &=& Height(ret) == old(Height(x))
// @post Min(ret) == old(Min(x)) &=& Max(ret) == old(Max(x))
// @post !old(x.red) ==> RB(ret)
func fixLeft(x *Node) *Node {
	l := x.left
	if x.red || !l.red {
		return x
	}
	if outer := l.left; outer != nil && outer.red {
		outer.red = false
		x.left = l.right
		l.right = x
		return l
	}
	if inner := l.right; inner != nil && inner.red {
		l.red = false
		l.right = inner.left
		x.left = inner.right
		inner.left = l
		inner.right = x
		return inner
	}
	return x
}

// fixRight repairs a red-red edge at the top of the right subtree, if x is black.
//
// @pre x != nil && (l := x.left; r := x.right; k := x.key;
// @    (own(x) ** (RB(l) &=& Max(l) < k) ** (Almost(r) &=& k < Min(r))) && Height(l) == Height(r))
// @pre x.red ==> RB(x.right)
// @post Almost(ret) &=& Keys(ret) == old(Keys(x)) &=& Height(ret) == old(Height(x))
// @post Min(ret) == old(Min(x)) &=& Max(ret) == old(Max(x))
// @post !old(x.red) ==> RB(ret)
func fixRight(x *Node) *Node {
	r := x.right
	if x.red || !r.red {
		return x
	}
	if outer := r.right; outer != nil && outer.red {
		outer.red = false
		x.right = r.left
		r.left = x
		return r
	}
	if inner := r.left; inner != nil && inner.red {
		r.red = false
		r.left = inner.right
		x.right = inner.left
		inner.right = r
		inner.left = x
		return inner
	}
	return x
}
