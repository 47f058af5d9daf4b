// Package quantifiers tries some, sep and union, and definitions of a bound variable.
package quantifiers

type Node struct {
	next     *Node
	key, val int
}

//@def List(x *Node) bool = x == nil || own(x) ** List(x.next)
//@def Keys(x *Node) set[int] = x == nil ? {} : {x.key} | Keys(x.next)
//@def Even(k int) bool = k % 2 == 0

// @pre List(x) && x != nil && x.key > 0
// @post some(k in Keys(x), k > 0)
func Witness(x *Node) {}

// @pre List(x) && x != nil && x.key > 0
// @post some(k in Keys(x), k > 1)
func BadWitness(x *Node) {} // want `fails`

// @pre List(x) && some(k in Keys(x), k > 0)
// @post x != nil
func NotEmpty(x *Node) {}

// @pre List(x) && some(k in Keys(x), k > 0)
// @post x != nil && x.key > 0
func BadNotEmpty(x *Node) {} // want `fails`

// @pre List(x) && x != nil && all(k in Keys(x), Even(k))
// @post x.key != 1
func Applied(x *Node) {}

// @pre List(x) && x != nil && all(k in Keys(x), Even(k))
// @post x.key != 2
func BadApplied(x *Node) {} // want `fails`

// @pre List(x) && all(j in Keys(x), Even(j)) && Even(k)
// @post List(ret) && all(j in Keys(ret), Even(j))
func StayEven(x *Node, k int) *Node { return &Node{next: x, key: k} }

// @pre List(x) && all(j in Keys(x), Even(j)) && Even(k)
// @post List(ret) && all(j in Keys(ret), Even(j / 2))
func BadStayEven(x *Node, k int) *Node { return &Node{next: x, key: k} } // want `fails`

// @pre a != b && sep(n in {a, b}, List(n))
// @post List(a) ** List(b)
func Apart(a, b *Node) {}

// @pre List(a) ** List(b)
// @post sep(n in {a, b}, List(n))
func Gathered(a, b *Node) {}

// @pre List(a) && List(b)
// @post sep(n in {a, b}, List(n))
func BadGathered(a, b *Node) {} // want `fails`

// @pre a != b && all(n in {a, b}, List(n))
// @post List(a) ** List(b)
func BadApart(a, b *Node) {} // want `fails`

// @pre a != nil && a != b && sep(n in {a, b}, List(n))
// @post sep(n in {a, b}, List(n)) && Keys(b) == old(Keys(b))
func Untouched(a, b *Node) { a.key = 1 }

// @pre a != nil && a != b && sep(n in {a, b}, List(n))
// @post sep(n in {a, b}, List(n)) && Keys(a) == old(Keys(a))
func BadUntouched(a, b *Node) { a.key = 1 } // want `fails`

// @pre List(a) && List(b)
// @post union(n in {a, b}, Keys(n)) == Keys(a) | Keys(b)
func Joined(a, b *Node) {}

// @pre List(a) && List(b)
// @post union(n in {a, b}, Keys(n)) == Keys(a)
func BadJoined(a, b *Node) {} // want `fails`

// @pre List(x) && x != nil
// @post x.key in union(n in sp(List(x)), {n.key})
func Image(x *Node) {}

// @pre List(x) && x != nil
// @post x.val in union(n in sp(List(x)), {n.key})
func BadImage(x *Node) {} // want `fails`
