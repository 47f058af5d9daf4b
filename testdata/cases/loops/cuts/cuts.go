// Package cuts has loops in a tree whose invariants name no definition but those of the contract.
package cuts

type node struct {
	left, right, parent *node
	key                 int
}

type Tree struct{ root *node }

//@def keys(n *node) set[int] = n == nil ? {} : keys(n.left) | {n.key} | keys(n.right)
//@def tree(n, p *node) bool = n == nil || (own(n) ** tree(n.left, n) ** tree(n.right, n)) && n.parent == p &&
//@    all(k in keys(n.left), k < n.key) && all(k in keys(n.right), n.key < k)
//@def Valid(t *Tree) bool = own(t) ** tree(t.root, nil)
//@def Nodes(t *Tree) set[*node] = r := t.root; sp(tree(r, nil))

//@pre Valid(t)
//@post ret == nil ? k !in keys(t.root) : ret in Nodes(t) && ret.key == k
func (t *Tree) find(k int) *node {
	n := t.root
	//@inv (n == nil || n in Nodes(t)) && (k in keys(t.root) ==> k in keys(n))
	for n != nil && n.key != k {
		if k < n.key {
			n = n.left
		} else {
			n = n.right
		}
	}
	return n
}

//@pre Valid(t) && t.root != nil
//@post ret in keys(t.root) && all(k in keys(t.root), ret <= k)
func (t *Tree) Min() int {
	n := t.root
	//@inv n in Nodes(t) && all(k in keys(t.root), k in keys(n) || n.key < k)
	for n.left != nil {
		n = n.left
	}
	return n.key
}

//@pre Valid(t)
//@post Valid(t) && keys(t.root) == old(keys(t.root)) | {k}
func (t *Tree) Insert(k int) {
	var p *node
	//@inv p == nil ? n == t.root : p in Nodes(t) && k != p.key && n == (k < p.key ? p.left : p.right) &&
	//@    all(j in keys(t.root) - keys(p), j != k && (j < k) == (j < p.key))
	for n := t.root; n != nil; {
		switch p = n; {
		case k < n.key:
			n = n.left
		case k > n.key:
			n = n.right
		default:
			return
		}
	}
	switch leaf := (&node{key: k, parent: p}); {
	case p == nil:
		t.root = leaf
	case k < p.key:
		p.left = leaf
	default:
		p.right = leaf
	}
}

//@pre Valid(t) && n in Nodes(t)
//@post ret == t.root
func (t *Tree) top(n *node) *node {
	//@inv n in Nodes(t)
	for n.parent != nil {
		n = n.parent
	}
	return n
}
