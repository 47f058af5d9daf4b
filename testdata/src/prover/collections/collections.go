// Package collections tries the theories of sets, bags and sequences.
package collections

type Node struct {
	next *Node
	key  int
}

//@def List(x *Node) bool = x == nil || (n := x.next; own(x) ** List(n))
//@def Keys(x *Node) set[int] = x == nil ? {} : {x.key} | Keys(x.next)
//@def Len(x *Node) int = x == nil ? 0 : 1 + Len(x.next)
//@def Items(x *Node) seq[int] = x == nil ? {} : {x.key} + Items(x.next)
//@def Counts(x *Node) bag[int] = x == nil ? {} : {x.key} + Counts(x.next)
//@def Reversed(x *Node) seq[int] = x == nil ? {} : Reversed(x.next) + {x.key}

// @pre List(x)
// @post List(ret) && Items(ret) == old(Reversed(x))
func Reverse(x *Node) (ret *Node) {
	//@inv (List(x) ** List(ret)) && Reversed(x) + Items(ret) == old(Reversed(x))
	for x != nil {
		x.next, ret, x = ret, x, x.next
	}
	return ret
}

// @pre List(x)
// @post Items(x) == Reversed(x)
func BadPalindrome(x *Node) {} // want `fails`

// @pre List(x) && List(y) && x != nil && y != nil && Items(x) == Items(y)
// @post x.key == y.key && Items(x.next) == Items(y.next)
func Cancel(x, y *Node) {}

// @pre List(x) && List(y) && x != nil && y != nil && Counts(x) == Counts(y)
// @post x.key == y.key
func BadCancel(x, y *Node) {} // want `fails`

// @pre List(x) && x != nil
// @post Counts(x) - {x.key} == Counts(x.next) && Counts(x.next) < Counts(x)
func BagMinus(x *Node) {}

// @pre List(x) && x != nil
// @post Keys(x) - {x.key} == Keys(x.next)
func BadSetMinus(x *Node) {} // want `fails`

// @pre List(x) && x != nil && all(n in sp(List(x)), n.key > 0) && k > 0
// @post List(x) && all(n in sp(List(x)), n.key > 0)
func StayPositive(x *Node, k int) { x.key = k }

// @pre List(x) && x != nil && all(n in sp(List(x)), n.key > 0)
// @post List(x) && all(n in sp(List(x)), n.key > 0)
func BadStayPositive(x *Node, k int) { x.key = k } // want `fails`

// @pre all(n in {a, b}, own(n.next))
// @post all(n in {a, b}, own(n.next))
func Successors(a, b *Node) { b.next.key = 1 }

// @pre all(n in {a, b}, own(n.next))
// @post all(n in {a, b}, own(n.next))
func BadSuccessors(a, b *Node) { b.next.next.key = 1 } // want `nil`
