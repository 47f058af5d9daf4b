//@nooverflow

// Package ring checks circular lists.
package ring

type Node struct {
	next *Node
	key  int
}

//@def List(x *Node) bool = x == nil || (n := x.next; own(x) ** List(n))
//@def Seg(x, y *Node) bool = x == y || (n := x.next; own(x) ** Seg(n, y))

//@def Ring(x *Node) bool = n := x.next; own(x) ** Seg(n, x)
//@def SegLen(x, y *Node) int = x == y ? 0 : 1 + SegLen(x.next, y)

// @pre Ring(x)
// @post ret == 1 + SegLen(x.next, x)
func Count(x *Node) int {
	n := 1
	//@inv Seg(p, x) && n + SegLen(p, x) == 1 + SegLen(x.next, x)
	for p := x.next; p != x; p = p.next {
		n++
	}
	return n
}

// BadCount leaves out the first node.
//
// @pre Ring(x)
// @post ret == 1 + SegLen(x.next, x)
func BadCount(x *Node) int {
	n := 0
	//@inv Seg(p, x) && n + SegLen(p, x) == 1 + SegLen(x.next, x)
	for p := x.next; p != x; p = p.next { // want `invariant n.* fails for`
		n++
	}
	return n
}

// @pre Ring(a) ** Ring(b)
// @post Ring(a)
func Splice(a, b *Node) { a.next, b.next = b.next, a.next }

// BadSplice joins the rings in one direction.
//
// @pre Ring(a) ** Ring(b)
// @post Ring(a)
func BadSplice(a, b *Node) { a.next = b.next } // want `postcondition Ring\(a\) fails for`

// @pre Ring(x)
// @post List(ret)
func Cut(x *Node) *Node {
	h := x.next
	x.next = nil
	return h
}

// BadCut returns the last node, not the first.
//
// @pre Ring(x)
// @post List(ret)
func BadCut(x *Node) *Node {
	x.next = nil
	return x // want `leak for`
}
