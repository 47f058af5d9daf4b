//@nooverflow

// Package grafts changes trees of several kinds at a node that is only known to be in them.
package grafts

type node struct {
	left, right *node
	key         int
}

//@def shape(n *node) bool = n == nil || own(n) ** shape(n.left) ** shape(n.right)
//@def size(n *node) int = n == nil ? 0 : size(n.left) + 1 + size(n.right)
//@def keys(n *node) set[int] = n == nil ? {} : keys(n.left) | {n.key} | keys(n.right)
//@def inorder(n *node) seq[int] = n == nil ? {} : inorder(n.left) + {n.key} + inorder(n.right)

// No parent links.

//@pre shape(top) && n in sp(shape(top)) && n.left == nil
//@post shape(top) && size(top) == old(size(top)) + 1 && keys(top) == old(keys(top)) | {k}
func sprout(top, n *node, k int) { n.left = &node{key: k} }

// fault: post leak +input
//@pre shape(top) && n in sp(shape(top))
//@post shape(top) && size(top) == old(size(top)) + 1
func badSprout(top, n *node, k int) { n.left = &node{key: k} }

//@pre shape(top) && p in sp(shape(top)) && p.left != nil && p.left.right != nil
//@post shape(top) && inorder(top) == old(inorder(top))
func rotate(top, p *node) {
	x := p.left
	y := x.right
	x.right, y.left, p.left = y.left, x, y
}

// The order is a predicate of its own.

//@def ordered(n *node) bool = n == nil || ordered(n.left) && ordered(n.right) &&
//@    all(k in keys(n.left), k < n.key) && all(k in keys(n.right), n.key < k)

//@pre shape(top) && ordered(top) && n in sp(shape(top))
//@post shape(top) && ordered(top) && keys(top) == old(keys(top) - keys(n.left))
//@relaxed
func lop(top, n *node) { n.left = nil }

// fault: post +input
//@pre shape(top) && ordered(top) && n in sp(shape(top)) && n.left == nil && k < n.key
//@post shape(top) && ordered(top)
func misplace(top, n *node, k int) { n.left = &node{key: k} }

// The order is given by bounds.

//@def within(n *node, lo, hi int) bool = n == nil ||
//@    (own(n) ** within(n.left, lo, n.key) ** within(n.right, n.key, hi)) && lo < n.key && n.key < hi

//@pre within(top, lo, hi) && n in sp(within(top, lo, hi))
//@post within(top, lo, hi)
//@relaxed
func trim(top, n *node, lo, hi int) { n.right = nil }

// A sentinel stands for nil, and each node checks its children's links.

type knot struct{ a, b, up *knot }

//@def tied(k, end *knot) bool = k == end || (own(k) ** tied(k.a, end) ** tied(k.b, end)) &&
//@    (k.a != end ==> k.a.up == k) && (k.b != end ==> k.b.up == k)

//@pre tied(top, end) && k in sp(tied(top, end)) && k != top
//@post tied(top, end)
func swapWithSibling(top, end, k *knot) {
	p := k.up
	p.a, p.b = p.b, p.a
}

// fault: post +input
//@pre tied(top, end) && k in sp(tied(top, end))
//@post tied(top, end)
func orphan(top, end, k *knot) { k.up = nil }
