// Package sequences tries ranges, sizes, and positions in sequences.
package sequences

type Node struct {
	next     *Node
	key, val int
}

//@def List(x *Node) bool = x == nil || own(x) ** List(x.next)
//@def Keys(x *Node) set[int] = x == nil ? {} : {x.key} | Keys(x.next)
//@def Items(x *Node) seq[int] = x == nil ? {} : {x.key} + Items(x.next)
//@def Counts(x *Node) bag[int] = x == nil ? {} : {x.key} + Counts(x.next)

// @pre 0 <= i && i < n
// @post i in range(n) && n !in range(i, n)
func Member(i, n int) {}

// @pre 0 <= i && i < n
// @post i + 1 in range(n)
func BadMember(i, n int) {} // want `fails`

// @pre 0 <= i && i <= n
// @post range(i) <= range(n) && range(i) & range(i, n) == {}
func Split(i, n int) {}

// @pre 0 <= i && i <= n
// @post range(i + 1) & range(i, n) == {}
func BadSplit(i, n int) {} // want `fails`

// @post len(range(lo, hi)) == max(hi - lo, 0)
func Width(lo, hi int) {}

// @post len(range(lo, hi)) == hi - lo
func BadWidth(lo, hi int) {} // want `fails`

// @post len({a, b}) == (a == b ? 1 : 2)
func Pair(a, b int) {}

// @post len({a, b}) == 2
func BadPair(a, b int) {} // want `fails`

// @pre List(x)
// @post List(ret) && len(Items(ret)) == old(len(Items(x))) + 1 && len(Counts(ret)) == old(len(Counts(x))) + 1
func Longer(x *Node, k int) *Node { return &Node{next: x, key: k} }

// @pre List(x)
// @post List(ret) && len(Keys(ret)) == old(len(Keys(x))) + 1
func BadLonger(x *Node, k int) *Node { return &Node{next: x, key: k} } // want `fails`

// @pre List(x) && k !in Keys(x)
// @post List(ret) && len(Keys(ret)) == old(len(Keys(x))) + 1
func NewKey(x *Node, k int) *Node { return &Node{next: x, key: k} }

// @pre List(x) && k !in Keys(x)
// @post List(ret) && len(Keys(ret)) == old(len(Keys(x)))
func BadNewKey(x *Node, k int) *Node { return &Node{next: x, key: k} } // want `fails`

// @pre List(x) && x != nil
// @post Items(x)[0] == x.key
func First(x *Node) {}

// @pre List(x) && x != nil
// @post Items(x)[len(Items(x)) - 1] == x.key
func BadFirst(x *Node) {} // want `fails`

// @pre List(x) && x != nil && i in range(Items(x.next))
// @post Items(x)[i + 1] == Items(x.next)[i]
func Shifted(x *Node, i int) {}

// @pre List(x) && x != nil && i in range(Items(x.next))
// @post Items(x)[i] == Items(x.next)[i]
func BadShifted(x *Node, i int) {} // want `fails`

// @post {a, b}[1] in {a, b}
func Beyond(a, b int) {}

// @post {a, b}[2] in {a, b, 0}
func BadBeyond(a, b int) {} // want `not proved`

// @pre List(x) && x != nil
// @post Items(x)[1:] == Items(x.next)
func Rest(x *Node) {}

// @pre List(x) && x != nil
// @post Items(x)[:1] == Items(x.next)
func BadRest(x *Node) {} // want `fails`

// @pre List(x) && i in range(Items(x))
// @post Items(x)[:i] + Items(x)[i:] == Items(x)
func Halves(x *Node, i int) {}

// @pre List(x) && i in range(Items(x))
// @post Items(x)[i:] + Items(x)[:i] == Items(x)
func BadHalves(x *Node, i int) {} // want `fails`

// @pre List(x) && x != nil
// @post {x.key} <= Items(x) && Items(x) < Items(x) + {1}
func Prefix(x *Node) {}

// @pre List(x) && x != nil
// @post Items(x.next) <= Items(x)
func BadPrefix(x *Node) {} // want `fails`

// @pre List(x) && x != nil
// @post set(Items(x)) == {x.key} | set(Items(x.next))
func AsSet(x *Node) {}

// @pre List(x) && x != nil
// @post set(Items(x)) == set(Items(x.next))
func BadAsSet(x *Node) {} // want `fails`

// @pre List(x) && x != nil
// @post bag(Items(x)) == bag(Items(x.next) + {x.key})
func AsBag(x *Node) {}

// @pre List(x) && x != nil
// @post bag(Items(x)) == bag(Items(x) + {x.key})
func BadAsBag(x *Node) {} // want `fails`

// @pre List(x) && i in range(Items(x))
// @post ret == Items(x)[i]
func At(x *Node, i int) int {
	if i == 0 {
		return x.key
	}
	return At(x.next, i-1)
}

// @pre List(x) && i in range(Items(x))
// @post ret == Items(x)[0]
func BadAt(x *Node, i int) int {
	if i == 0 {
		return x.key
	}
	return At(x.next, i-1) // want `fails`
}
