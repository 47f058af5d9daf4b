// Package recorded says what its functions pass to their callbacks.
package recorded

//@pre harmless(f)
//@post calls(f) == {a, b}
func Two[T any](a, b T, f func(T)) {
	f(a)
	g := f
	g(b)
}

func once(f func(int), n int) { f(n) }

//@pre harmless(f)
//@post calls(f) == {1, 2, 3, 4, 5}
func Routes(f func(int)) {
	defer f(5)
	once(f, 1)
	Two(2, 3, f)
	func() { f(4) }()
}

//@pre f == nil || harmless(f)
//@post calls(f) == (f == nil ? {} : {1})
func Optional(f func(int)) {
	if f != nil {
		f(1)
	}
}

// fault: nil +input
//@pre f == nil || harmless(f)
//@post calls(f) == {1}
func BadUnguarded(f func(int)) { f(1) }

//@pre harmless(f) && harmless(g)
//@post calls(f) == {1} && calls(g) == {2}
func Each(f, g func(int)) {
	f(1)
	g(2)
}

// fault: post
//@pre harmless(f)
//@post calls(f) == {1}
func BadTwice(f func(int)) { Each(f, f) }

//@pre harmless(f)
func silent(f func(int)) { f(1) }

// fault: post ~ is unknown
//@pre harmless(f)
//@post calls(f) == {}
func BadSilentCallee(f func(int)) { silent(f) }

// fault: post ~ is unknown
//@pre harmless(f)
//@post calls(f) == {}
func BadWrapped(f func(int)) { silent(func(n int) { f(n) }) }

type hook struct{ f func(int) }

// fault: post ~ is unknown
//@pre harmless(f) && own(h)
//@post own(h) && calls(f) == {}
func BadStored(h *hook, f func(int)) {
	h.f = f
	h.f(1)
}

// fault: post
//@pre harmless(f) && harmless(g)
//@post calls(f) == {1}
func BadReplaced(f, g func(int)) {
	f = g
	f(1)
}

type Node struct {
	next *Node
	key  int
}

//@def list(n *Node) bool = n == nil || own(n) ** list(n.next)
//@def keys(n *Node) seq[int] = n == nil ? {} : {n.key} + keys(n.next)
//@def nodes(n *Node) seq[*Node] = n == nil ? {} : {n} + nodes(n.next)

//@pre list(head) && harmless(f)
//@post calls(f) == keys(head)
func Invariant(head *Node, f func(int)) {
	//@inv list(n) && calls(f) + keys(n) == keys(head)
	for n := head; n != nil; n = n.next {
		f(n.key)
	}
}

//@pre list(head) && harmless(yield)
//@post calls(yield) <= keys(head)
func Inferred(head *Node, yield func(int) bool) {
	for n := head; n != nil && yield(n.key); n = n.next {
	}
}

//@pre list(n) && harmless(f)
//@post calls(f) == nodes(n)
func Contract(n *Node, f func(*Node)) {
	//@pre list(n) && harmless(f)
	//@post calls(f) == old(calls(f)) + nodes(n)
	for ; n != nil; n = n.next {
		f(n)
	}
}

// fault: post inv +input
//@pre list(head) && harmless(f)
//@post calls(f) == keys(head)
func BadSkipsLast(head *Node, f func(int)) {
	for n := head; n != nil && n.next != nil; n = n.next {
		f(n.key)
	}
}

//@pre own(s) && harmless(f)
//@post calls(f) == seq(s)
func Slice(s []int, f func(int)) {
	//@inv own(s) && calls(f) == seq(s)[:len(visited)]
	for _, v := range s {
		f(v)
	}
}

//@pre harmless(f)
//@post len(calls(f)) == 2 && calls(f)[1] == b
func Nodes(a, b *Node, f func(*Node)) { Two(a, b, f) }
