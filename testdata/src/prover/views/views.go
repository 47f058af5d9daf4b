// Package views relates intervals, and what two definitions say of one list.
package views

type Node struct {
	next     *Node
	key, val int
}

//@def List(x *Node) bool = x == nil || own(x) ** List(x.next)
//@def Keys(x *Node) set[int] = x == nil ? {} : {x.key} | Keys(x.next)
//@def Items(x *Node) seq[int] = x == nil ? {} : {x.key} + Items(x.next)
//@def Len(x *Node) int = x == nil ? 0 : 1 + Len(x.next)
//@def Pairs(x *Node) dict[int, int] = x == nil ? {} : Pairs(x.next) | {x.key: x.val}

//@pre 0 <= i && i <= n
//@post range(n) == range(i) | range(i, n) && range(i+1) == range(i) | {i}
func Intervals(i, n int) {}

//@pre i <= n
//@post range(i+1) == range(i) | {i}
func BadIntervals(i, n int) {} // want `postcondition`

//@pre List(x)
//@post len(Items(x)) == Len(x) && len(Keys(x)) <= Len(x) && len(sp(List(x))) == Len(x)
func Sizes(x *Node) {}

//@pre List(x)
//@post len(Keys(x)) == Len(x)
func BadSizes(x *Node) {} // want `postcondition`

//@pre List(x)
//@post range(Pairs(x)) == Keys(x)
func KeysAgree(x *Node) {}
