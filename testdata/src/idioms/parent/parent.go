//@nooverflow

// Package parent checks a tree with parent pointers.
package parent

type Node struct {
	left, right, parent *Node
	key                 int
}

//@def Tree(t, p *Node) bool = t == nil ? true : (l := t.left; r := t.right; t.parent == p ** Tree(l, t) ** Tree(r, t))
//@def Keys(t *Node) set[int] = t == nil ? {} : Keys(t.left) | {t.key} | Keys(t.right)

// @pre x != nil && Tree(x, x.parent) && x.right != nil
// @post Tree(ret, old(x.parent)) && Keys(ret) == old(Keys(x))
func RotateLeft(x *Node) *Node {
	y := x.right
	x.right = y.left
	if y.left != nil {
		y.left.parent = x
	}
	y.parent, y.left, x.parent = x.parent, x, y
	return y
}

// BadRotateLeft leaves the moved subtree with its old parent.
//
// @pre x != nil && Tree(x, x.parent) && x.right != nil
// @post Tree(ret, old(x.parent)) && Keys(ret) == old(Keys(x))
func BadRotateLeft(x *Node) *Node {
	y := x.right
	x.right = y.left
	y.parent, y.left, x.parent = x.parent, x, y
	return y // want `postcondition Tree\(ret, old\(x\.parent\)\) fails for`
}
