// Package constants checks values that go/ssa folds or leaves untyped.
package constants

type Node struct{ arr [4]int }

func table() [300]byte { return [300]byte{} }

func same(n *Node) *Node { return n }

//@post ret == 44
func Narrow() int { return int(uint8(cap(table()))) }

//@post ret == 300
func BadNarrow() int { return int(uint8(+(len)(table()))) } // want `postcondition`

//@post ret == 44
func Generic[A ~*[300]byte](a A) int { return int(int8(len(a))) }

//@pre s >= 64
//@post ret == x
func Wraps(x uint64, s uint) uint64 { return x >> ((1 << s) / 2) }

//@pre s == 0
//@post ret == 0
func Negated(x uint64, s uint) uint64 {
	x >>= -(1 << s)
	return x
}

//@post true
func BadUpdate(x uint64, s uint) { x <<= 8 / (1 << s) } // want `may be zero`

// The compiler makes this count an int32, which can be negative.
//
//@post true
func BadRune(x uint64, s uint) uint64 { return x >> ('a' << s) } // want `has no type of its own`

//@post true
func Indexes(n *Node, p *[3]int) {
	for range n.arr {
	}
	for i := range *p {
		//@assert i < 3
		_ = i
	}
}

//@post true
func BadElements(n *Node) {
	for _, v := range n.arr { // want `n is nil`
		_ = v
	}
}

//@post true
func BadCall(n *Node) {
	for range same(n).arr { // want `is nil`
	}
}

//@post true
func BadBlank(n *Node) {
	for i, _ := range n.arr { // want `n is nil`
		_ = i
	}
}
