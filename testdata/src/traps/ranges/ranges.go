// Package ranges stores, on one path, a value that is out of range on another.
package ranges

type Node struct {
	next *Node
	n    uint
}

//@def List(x *Node) bool = x == nil || (rest := x.next; own(x) ** List(rest))
//@def Sum(x *Node) int = x == nil ? 0 : x.n + Sum(x.next)
//@lemma Natural(x *Node) = List(x) ==> Sum(x) >= 0

//@pre List(x) && x != nil && x.next == nil
//@post List(x) && Sum(x) == max(old(Sum(x)) - 1, 0)
//@nooverflow
func Take(x *Node) {
	if x.n > 0 {
		x.n--
		//@assert List(x) && Sum(x) >= 0
	}
}

//@pre List(x) && x != nil && x.next == nil
//@post List(x) && Sum(x) == old(Sum(x)) - 1
//@nooverflow
func BadTake(x *Node) {
	if x.n > 0 {
		x.n--
		//@assert List(x) && Sum(x) >= 0
	}
} // want `postcondition Sum`
