// Package helpers checks functions that have no contract and are inlined.
package helpers

import "golang/helpers/lib"

type Node struct {
	next *Node
	key  int
}

func (n *Node) keyOr(otherwise int) int {
	if n == nil {
		return otherwise
	}
	return n.key
}

func (n *Node) second() int { return n.next.keyOr(0) }

func must(ok bool) {
	if !ok {
		panic("broken")
	}
}

func last(n *Node) *Node {
	for n.next != nil {
		n = n.next
	}
	return n
}

func depth(n *Node) int {
	if n == nil {
		return 0
	}
	return depth(n.next) + 1
}

//@pre n.next == nil
//@post ret == 0
func Nested(n *Node) int { return n.second() }

//@pre own(n)
func BadNested(n *Node) int { return n.second() } // want `in Node\.keyOr.*own`

//@pre k > 0
func Must(k int) { must(k != 0) }

//@pre k >= 0
func BadMust(k int) { must(k != 0) } // want `in must`

//@pre n.next == nil
//@post ret == n
func Loops(n *Node) *Node { return last(n) }

//@pre own(n)
func BadLoops(n *Node) *Node { return last(n) } // want `in last.*own`

//@post true
func BadRecurs() int { return depth(nil) } // want `in depth.*depth is recursive`

//@post ret == "a"
//@relaxed
func Imported() string {
	b := lib.New("z")
	b.Set("a")
	return b.Get()
}

//@post ret == "z"
//@relaxed
func BadImported() string {
	b := lib.New("z")
	b.Set("a")
	return b.Get() // want `postcondition ret == "z"`
}

//@post true
func BadImportedOnNil(b *lib.Box[int]) int { return b.Get() } // want `in lib\.Box\.Get.*nil`
