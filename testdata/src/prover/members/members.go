// Package members works at a node that is only known to lie in a structure.
package members

type Link struct{ prev, next *Link }

//@def Chain(x, p *Link) bool = x == nil || (n := x.next; x.prev == p ** Chain(n, x))
//@def Span(p, x, q, y *Link) bool = x == y ? p == q : (n := x.next; x.prev == p ** Span(x, n, q, y))

// @pre Chain(head, nil) && n in sp(Chain(head, nil))
// @post Chain(head, nil)
func InsertAfter(head, n *Link) {
	m := &Link{n, n.next}
	if n.next != nil {
		n.next.prev = m
	}
	n.next = m
}

// @pre Chain(head, nil) && n in sp(Chain(head, nil))
// @post Chain(head, nil)
func BadInsertAfter(head, n *Link) {
	n.next = &Link{n, n.next}
} // want `postcondition Chain\(head, nil\) fails`

// @pre n != nil && n != head && (q := n.prev; Span(nil, head, q, n) ** Chain(n, q))
// @post Chain(n, nil)
func MoveToFront(head, n *Link) {
	n.prev.next = n.next
	if n.next != nil {
		n.next.prev = n.prev
	}
	n.prev, n.next, head.prev = nil, head, n
}

// @pre n != nil && n != head && (q := n.prev; Span(nil, head, q, n) ** Chain(n, q))
// @post Chain(n, nil)
func BadMoveToFront(head, n *Link) {
	n.prev.next = n.next
	n.prev, n.next, head.prev = nil, head, n
} // want `postcondition Chain\(n, nil\) fails`

type Tree struct{ left, right, parent *Tree }

//@def IsTree(t, p *Tree) bool = t == nil ? true : (l := t.left; r := t.right; t.parent == p ** IsTree(l, t) ** IsTree(r, t))

// @pre IsTree(root, nil) && n in sp(IsTree(root, nil))
// @post ret == root
func Root(root, n *Tree) *Tree {
	//@inv n in sp(IsTree(root, nil))
	for n != root {
		n = n.parent
	}
	return n
}

// @pre IsTree(root, nil) && n in sp(IsTree(root, nil))
// @post ret == root
func BadRoot(root, n *Tree) *Tree {
	if n != root {
		n = n.parent
	}
	return n // want `postcondition ret == root fails`
}
