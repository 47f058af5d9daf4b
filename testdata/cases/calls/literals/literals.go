// Package literals calls function values that are known where they are called.
package literals

import "cmp"

type Node struct {
	next *Node
	key  int
}

func (n *Node) bump()     { n.key++ }
func (n *Node) set(k int) { n.key = k }
func (n Node) get() int   { return n.key }

func twice(f func())                      { f(); f() }
func apply[T, U any](f func(T) U, x T) U  { return f(x) }
func pick[T any](c func(a, b T) int, a, b T) T {
	if c != nil && c(a, b) > 0 {
		return b
	}
	return a
}

//@pre own(n)
//@post ret == (n.key > 0)
func Reads(n *Node) bool {
	above := func(k int) bool { return n.key > k }
	return above(0)
}

//@post ret == 12
func Counts() int {
	n := 0
	add := func() { n++ }
	n = 10
	twice(add)
	return n
}

// fault: post +input
//@post ret == 0
func BadCapturesByValue() int {
	n := 0
	get := func() int { return n }
	n = 1
	return get()
}

//@post ret == 3
func Nested() int {
	var p Node
	set := func(k int) { func() { p.key += k }() }
	both := func() { set(1); set(2) }
	both()
	return p.key
}

// fault: nil +input
//@post true
func BadNil(n *Node) { twice(func() { n.key = 1 }) }

//@post ret == !b
func Generic(b bool) bool { return apply(func(b bool) bool { return !b }, b) }

//@pre own(n)
//@post ret == n.key
func GenericNode(n *Node) int { return apply(func(n *Node) Node { return *n }, n).key }

//@post ret == min(a, b)
func Named(a, b int) int { return pick(cmp.Compare[int], a, b) }

// fault: post +input
//@post ret == max(a, b)
func BadNamed(a, b int) int { return pick(cmp.Compare[int], a, b) }

//@post ret == (k > 0)
func positive(k int) bool { return k > 0 }

//@post ret
func Contracted() bool { return apply(positive, 1) }

//@pre own(n) && n.key == 0
//@post n.key == 2
func MethodValue(n *Node) {
	f := n.bump
	n = nil
	twice(f)
}

//@pre own(n)
//@post own(n) && ret == old(n.key)
func CopiesReceiver(n *Node) int {
	get := n.get
	n.key = 7
	return get()
}

// fault: post +input
//@pre own(n)
//@post own(n) && ret == 7
func BadCopiesReceiver(n *Node) int {
	get := n.get
	n.key = 7
	return get()
}

// fault: nil +input
//@post true
func BadNilReceiver(n *Node) { _ = n.get }

//@pre own(n)
//@post n.key == 4 && ret == 4
func MethodExpression(n *Node) int {
	(*Node).set(n, 4)
	return apply(Node.get, *n)
}

//@pre own(n)
//@post ret == n.key
func ThroughPointer(n *Node) int { return (*Node).get(n) }

// fault: nil +input ~ : n is nil
//@post true
func BadThroughPointer(n *Node) int { return (*Node).get(n) }

//@post ret == 4
func HelperInHelper() (n int) {
	twice(func() { twice(func() { n++ }) })
	return n
}

//@post true
func CapturedString(s string) {
	for i := range len(s) {
		_ = func() byte { return s[i] }()
	}
}

//@pre 0 <= n && n < 100
//@post ret == n
func LoopVariable(n int) int {
	last := 0
	for i := 0; i < n; i++ {
		func() { last = i + 1 }()
	}
	return last
}

// fault: post
//@post ret == 4
func BadSkips() int {
	turns := 0
	for i := 0; i < 4; i++ {
		func() { i++ }()
		turns++
	}
	return turns
}

//@pre n >= 0
//@post ret == n
func LoopInside(n int) int {
	total := 0
	func() {
		for range n {
			total++
		}
	}()
	return total
}

// fault: unsupported ~ Go does not say
//@post true
func BadOrder() int {
	n := 0
	next := func() int { n++; return n }
	return n + next()
}

// fault: unsupported ~ Go does not say
//@post true
func BadOrderInside() int {
	n := 0
	next := func() int { n++; return n }
	return func() int { return n + next() }()
}

func counter(from int) func() int {
	return func() int { from++; return from }
}

//@post ret == 13
func Returned() int {
	a, b := counter(0), counter(10)
	a()
	return a() + b()
}

// fault: post +input
//@post ret == 1
func BadReturned() int {
	next := counter(0)
	next()
	return next()
}

func holds[T any]() func(any) bool {
	return func(x any) bool { _, ok := x.(T); return ok }
}

func test[T any](f func(any) bool, x T) bool { return f(x) }

//@post ret
func KeepsTypeArguments() bool { return test(holds[int](), 1) && !test(holds[int](), "") }

var kept func()

//@trusted
func keep(f func()) { kept = f }

//@trusted
func run() { kept() }

//@post ret == 3
func Escapes() int {
	changed, read := 0, 3
	keep(func() { changed = read })
	run()
	_ = changed
	return read
}

// fault: post
//@post ret == 0
func BadRunsLater() int {
	n := 0
	keep(func() { n++ })
	n = 0
	run()
	return n
}

// fault: post
//@post ret == 0
func BadRunsThroughAnother() int {
	n := 0
	add := func() { n++ }
	keep(func() { add() })
	return n
}

// fault: post
//@post ret == 1
func BadReturnedEscapes() int {
	next := counter(0)
	keep(func() { next() })
	return next()
}

// fault: unsupported ~ whose address is taken
//@post ret == 0
func BadAssignsNode() int {
	var n Node
	keep(func() { n.bump() })
	return n.key
}

// fault: assert
//@post true
func BadRunsInNextTurn() {
	n := 0
	for range 2 {
		n = 0
		run()
		//@assert n == 0
		keep(func() { n++ })
	}
}

func combine[T, U any](f func(a, b T) U, a, b T) U { return f(a, b) }

//@post ret == 1
func LibraryResult() int { return combine(cmp.Compare[int], 2, 1) }

//@post !ret
func LibraryResultInLiteral() bool { return combine(func(a, b int) bool { return cmp.Less(a, b) }, 2, 1) }

// fault: unsupported ~ cmp.Less is not supported as a function that returns a U
//@post ret
func BadLibraryResult() bool { return combine(cmp.Less[int], 2, 1) }
