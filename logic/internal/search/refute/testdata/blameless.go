package p

import "math/rand"

type Node struct {
	next *Node
	key  int
}

//@def List(x *Node) bool = x == nil || (n := x.next; own(x) ** List(n))
//@def Len(x *Node) int = x == nil ? 0 : 1 + Len(x.next)

// Only Liar is at fault here.

// @post ret == 1
func Liar() int { return 2 }

// @post ret == 1
func Believer() int { return Liar() }

// @post ret > 0
func Vague() int { return 1 }

// @post ret == 1
func WeakCallee() int { return Vague() }

// @post ret > 0
// @trusted
func Trusted() int { return 1 }

// @post ret == 1
func CallsTrusted() int { return Trusted() }

// @post ret >= 0
func Random() int { return rand.Int() }

// @post ret == 3
func WeakInvariant() int {
	n := 0
	for range 3 {
		n++
	}
	return n
}

// @pre own(x) && x.next == x
// @post Len(x) == 7
func LengthOfCycle(x *Node) {}

// @pre own(x) && x.next == x && Len(x) == 0
// @post false
func Unspecified(x *Node) {}

// @pre List(x) && x.next == x
// @post false
func CyclicList(x *Node) {}

// @pre a < b && b < c && c < a + 2
// @post false
func Vacuous(a, b, c int) {}

// @post ret > n
// @nooverflow
func Next(n int) int { return n + 1 }

// @post ret == a
func WrapsBack(a, b int8) int8 { return a + b - b }

// @post false
func Forever() {
	for {
	}
}

type Box[T any] struct{ val T }

// @pre own(b)
// @post 0 <= b.val && b.val <= 255
func Byte(b *Box[uint8]) {}
