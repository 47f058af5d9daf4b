// Package aliasing checks the ways to reach one value under two names.
package aliasing

type Node struct {
	next *Node
	key  int
}

type Twin Node

type Ref *Node

var (
	calls    int
	sentinel Node
)

func set(p *int, v int) { *p = v }

//@pre own(n)
//@post n.key == 2 && ret == 3
func ThroughHelper(n *Node) int {
	k := 0
	set(&n.key, 2)
	set(&k, 3)
	return k
}

//@pre n.key == 1
//@post n.key == 1
func BadThroughHelper(n *Node) { set(&n.key, 2) } // want `postcondition n\.key == 1`

// The pointer stays with the node that it was taken from.
//
//@pre own(a) ** own(b)
//@post a.key == 1 && b.key == old(b.key)
func Stays(a, b *Node) {
	p := &a.key
	a = b
	*p = 1
}

//@pre own(a) ** own(b)
//@post a.key == 1 ** own(b)
func BadEither(a, b *Node, first bool) {
	p := &b.key
	if first {
		p = &a.key
	}
	*p = 1
} // want `postcondition a\.key == 1 fails`

//@post true
func BadAddressOfNil(n *Node) { _ = &n.key } // want `n may be nil`

//@pre n.key == 1
//@post n.key == 1
func BadPointerToInt(n *Node, p *int) { *p = 2 } // want `p may be nil`

//@pre own(n)
//@post n.key == 1
func NamedPointer(n *Node) { Ref(n).key = 1 }

//@pre n.key == 1
//@post n.key == 1
func BadTwin(n *Node) { (*Twin)(n).key = 2 } // want `converting \*Node to \*Twin is not supported`

//@pre n.key == 1
//@post n.key == 1
func CountsCalls(n *Node) { calls++ }

//@post ret == 1
func BadReadsGlobal() int {
	calls = 1
	return calls // want `postcondition ret == 1`
}

//@pre n.key == 1
//@post n.key == 1
func BadGlobalNode(n *Node) { sentinel.key = 2 } // want `storing to sentinel\.key is not supported`

//@pre n.key == 1
//@post n.key == 1
func OwnSlice(n *Node) []Node {
	var all []Node
	all = append(all, *n)
	return all
}

//@pre n.key == 1
//@post n.key == 1
func AppendKeys[K ~int | ~string](n *Node, k K, keys []K, ints []int, nodes []*Node) ([]K, []int, []*Node) {
	clear(ints)
	return append(keys, k), append(ints, n.key), append(nodes, n)
}
