// Package iterators ranges over functions.
package iterators

import "iter"

type Node struct {
	next *Node
	key  int
}

//@def List(n *Node) bool = n == nil || own(n) ** List(n.next)
//@def Keys(n *Node) set[int] = n == nil ? {} : {n.key} | Keys(n.next)

func (n *Node) all() iter.Seq[int] {
	return func(yield func(int) bool) {
		for c := n; c != nil && yield(c.key); c = c.next {
		}
	}
}

func pairs(yield func(int, bool) bool) { _ = yield(1, false) && yield(2, true) && yield(3, true) }

func deaf(yield func(int) bool) {
	yield(1)
	yield(2)
}

//@pre List(n)
//@post List(n) && ret == (k in Keys(n))
func Has(n *Node, k int) bool {
	for key := range n.all() {
		if key == k {
			return true
		}
	}
	return false
}

// fault: post +input
//@pre List(n)
//@post List(n) && ret == (k in Keys(n))
func BadHas(n *Node, k int) bool {
	for key := range n.all() {
		if key >= k {
			return key == k
		}
	}
	return false
}

//@post ret == 2
func Breaks() (sum int) {
	for k, wanted := range pairs {
		if !wanted {
			continue
		}
		//@assert k == 2
		sum += k
		break
	}
	return sum
}

//@post ret == 1
func Nested() int {
	turns := 0
outer:
	for a := range pairs {
		for b := range pairs {
			if a == b && a > 1 {
				break outer
			}
			if a == b {
				continue outer
			}
			turns++
		}
	}
	return turns
}

// fault: panic +input ~ yield
//@post true
func BadIterator() {
	for range deaf {
		break
	}
}

// fault: unsupported ~ defer in a loop
//@post n == 0
func BadDefer() (n int) {
	for range deaf {
		defer func() { n++ }()
	}
	return 0
}

// fault: unsupported ~ cannot have an invariant
//@post true
func BadInvariant() {
	//@inv false
	for range deaf {
	}
}

// fault: unsupported ~ Go does not say
//@post true
func BadOrder() (n int) {
	next := func() int { n++; return n }
	for range deaf {
		n += next()
	}
	return n
}

// fault: unsupported ~ must be inlined
//@post true
func BadUnknown(seq iter.Seq[int]) {
	for range seq {
	}
}
