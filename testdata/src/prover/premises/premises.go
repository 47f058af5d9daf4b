// Package premises has annotations that are ill formed or can never hold.
package premises

type Node struct {
	next *Node
	key  int
}

//@def List(x *Node) bool = x == nil || (n := x.next; own(x) ** List(n))
//@def Keys(x *Node) set[int] = x == nil ? {} : {x.key} | Keys(x.next)
//@def Len(x *Node) int = x == nil ? 0 : 1 + Len(x.next)

//@def Covered(x *Node) int = x == nil ? 0 : own(x) ? cloud(x.key) : 0
//@def Hidden(x *Node) int = own(x) ? cloud(x.next.key) : 0 // want `under cloud`
//@def Leaning(x *Node) int = Hidden(x) // want `needs the ill-formed definition Hidden`
//@def Liar(x *Node) bool = x == nil || (b := Liar(x.next); !b) // want `occurs negatively`

// @post Leaning(x) == Leaning(x)
func BadLeans(x *Node) {} // want `BadLeans is not checked`

// @pre own(x) && cloud(x.key) > 0
// @post ret > 0
func Clouded(x *Node) int { return x.key }

// @pre own(x) && cloud(y.key) > 0 // want `precondition may read a node under cloud`
// @post true
func BadClouded(x, y *Node) {}

// @pre List(x) && x != nil && x.next == x // want `precondition can never hold`
// @post false
func BadCycle(x *Node) {}

// @pre n > 0
// @post ret > 1
func Assumes(n int) int {
	if n < 0 {
		//@assume n == 5
		return 0
	}
	//@assume n != 1
	return n
}

// @pre n > 0
// @post ret > 1
func BadAssumes(n int) int {
	//@assume n < 0 // want `assumption can never hold`
	return n
}

// @post true
func BadInvariant(n int) {
	//@inv i < 0 && i > 0
	for i := 0; i < n; i++ { // want `invariant can never hold`
	}
}

// @post own(ret) && old(ret.key) == 0
func WasZero(k int) *Node { return &Node{key: k} }

// @post own(ret) && old(ret.key) == k
func BadWasSet(k int) *Node { return &Node{key: k} } // want `postcondition old\(ret.key\) == k`
