//@nooverflow

// Package bounds checks a search tree that is defined by bounds.
package bounds

type Tree struct {
	left, right *Tree
	key         int
}

//@def IsTree(t *Tree) bool = t == nil || (l := t.left; r := t.right; own(t) ** IsTree(l) ** IsTree(r))

//@def BST(t *Tree, lo, hi int) bool = t == nil || (l := t.left; r := t.right; k := t.key;
//@    lo < k && k < hi && (own(t) ** BST(l, lo, k) ** BST(r, k, hi)))

// @pre IsTree(t)
// @post ret == BST(t, lo, hi)
func Valid(t *Tree, lo, hi int) bool {
	return t == nil || lo < t.key && t.key < hi && Valid(t.left, lo, t.key) && Valid(t.right, t.key, hi)
}

// BadValid compares a node with its parent only.
//
// @pre IsTree(t)
// @post ret == BST(t, lo, hi)
func BadValid(t *Tree, lo, hi int) bool {
	return t == nil || lo < t.key && t.key < hi && Valid(t.left, -1<<63, t.key) && Valid(t.right, t.key, hi) // want `postcondition ret == BST\(t, lo, hi\) fails for`
}

// @pre BST(t, -inf, inf) && t != nil && t.left != nil
// @post BST(ret, -inf, inf)
func RotateRight(t *Tree) *Tree {
	l := t.left
	t.left, l.right = l.right, t
	return l
}

// BadRotateRight swaps the subtrees of l.
//
// @pre BST(t, -inf, inf) && t != nil && t.left != nil
// @post BST(ret, -inf, inf)
func BadRotateRight(t *Tree) *Tree {
	l := t.left
	t.left, l.left = l.left, t
	return l // want `postcondition BST\(ret, -inf, inf\) fails .* when ret = [^=]*$`
}
