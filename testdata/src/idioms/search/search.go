//@nooverflow

// Package search checks search trees.
package search

type Tree struct {
	left, right *Tree
	key         int
}

//@def IsTree(t *Tree) bool = t == nil || (l := t.left; r := t.right; own(t) ** IsTree(l) ** IsTree(r))
//@def Keys(t *Tree) set[int] = t == nil ? {} : Keys(t.left) | {t.key} | Keys(t.right)
//@def Size(t *Tree) int = t == nil ? 0 : Size(t.left) + 1 + Size(t.right)
//@def BST(t *Tree) bool = t == nil || (l := t.left; r := t.right; (own(t) ** BST(l) ** BST(r)) &&
//@    all(k in Keys(l), k < t.key) && all(k in Keys(r), k > t.key))

// @pre BST(root)
// @post ok ? best in Keys(root) && best <= k && all(j in Keys(root), j <= best || j > k) : all(j in Keys(root), j > k)
func Floor(root *Tree, k int) (best int, ok bool) {
	//@inv BST(t) && Keys(t) <= Keys(root) && (ok ==> best in Keys(root) && best <= k && all(j in Keys(t), j > best))
	//@inv all(j in Keys(root) - Keys(t), j > k || ok && j <= best)
	for t := root; t != nil; {
		if t.key > k {
			t = t.left
		} else {
			best, ok, t = t.key, true, t.right
		}
	}
	return best, ok
}

// BadFloor misses an exact match.
//
// @pre BST(root)
// @post ok ? best in Keys(root) && best <= k && all(j in Keys(root), j <= best || j > k) : all(j in Keys(root), j > k)
func BadFloor(root *Tree, k int) (best int, ok bool) {
	//@inv BST(t) && Keys(t) <= Keys(root) && (ok ==> best in Keys(root) && best <= k && all(j in Keys(t), j > best))
	//@inv all(j in Keys(root) - Keys(t), j > k || ok && j <= best)
	for t := root; t != nil; { // want `invariant all\(j.* fails for`
		if t.key >= k {
			t = t.left
		} else {
			best, ok, t = t.key, true, t.right
		}
	}
	return best, ok
}

// @pre BST(t)
// @post (BST(lo) ** BST(hi)) && Keys(lo) | Keys(hi) == old(Keys(t)) && all(j in Keys(lo), j < k) && all(j in Keys(hi), j >= k)
func Split(t *Tree, k int) (lo, hi *Tree) {
	if t == nil {
		return nil, nil
	}
	if t.key < k {
		t.right, hi = Split(t.right, k)
		return t, hi
	}
	lo, t.left = Split(t.left, k)
	return lo, t
}

// BadSplit sends the key itself to the left.
//
// @pre BST(t)
// @post (BST(lo) ** BST(hi)) && Keys(lo) | Keys(hi) == old(Keys(t)) && all(j in Keys(lo), j < k) && all(j in Keys(hi), j >= k)
func BadSplit(t *Tree, k int) (lo, hi *Tree) {
	if t == nil {
		return nil, nil
	}
	if t.key <= k {
		t.right, hi = Split(t.right, k)
		return t, hi // want `postcondition all\(j in Keys\(lo\), j < k\) fails for`
	}
	lo, t.left = Split(t.left, k)
	return lo, t
}

// @pre IsTree(t)
// @post (IsTree(t) ** IsTree(ret)) && Keys(ret) == Keys(t) && Size(ret) == Size(t)
func (t *Tree) Clone() *Tree {
	if t == nil {
		return nil
	}
	return &Tree{left: t.left.Clone(), right: t.right.Clone(), key: t.key}
}

// BadClone shares a subtree.
//
// @pre IsTree(t)
// @post (IsTree(t) ** IsTree(ret)) && Keys(ret) == Keys(t) && Size(ret) == Size(t)
func (t *Tree) BadClone() *Tree {
	if t == nil {
		return nil
	}
	return &Tree{left: t.left.Clone(), right: t.right, key: t.key} // want `postcondition IsTree\(t\) \*\* IsTree\(ret\) fails for`
}
