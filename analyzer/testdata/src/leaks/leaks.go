// Package leaks has functions that lack a free.
package leaks

type Node struct {
	next *Node
	key  int
}

//@def List(x *Node) bool = x == nil || (n := x.next; own(x) ** List(n))

// @pre List(x) && x != nil
// @post List(ret)
func Plain(x *Node) *Node {
	rest := x.next
	x.next = nil
	return rest // want `leak`
}

// @pre List(x)
// @post List(ret)
func Delete(x *Node, k int) *Node {
	if x == nil {
		return nil
	}
	if x.key == k {
		return x.next // want `leak`
	}
	x.next = Delete(x.next, k)
	return x
}

// @pre List(x) && x != nil
// @post List(ret0)
func Several(x *Node, next int) (*Node, int, int, bool) {
	x.key = next
	return x.next, x.key, next, true // want `leak`
}

// @pre own(x) ** own(y)
// @post own(y)
func AtBrace(x, y *Node) {
	y.key = x.key
} // want `leak`

// @pre List(x) && x != nil
// @post List(x)
func OutOfScope(x *Node) {
	if n := x.next; n != nil {
		x.next = n.next
	}
} // want `leak`

// @pre List(x) && x != nil
// @post List(x)
func MayBeNil(x *Node) {
	n := x.next
	if n != nil {
		x.next = n.next
	}
} // want `leak`

// The rest get no fix.

// @pre own(x) ** own(y)
// @post own(y)
func OneLine(x, y *Node) { y.key = x.key } // want `leak`

// @pre own(x)
// @post true
func Computed(x *Node) bool {
	x.key = 1
	return x.key > 0 // want `leak`
}

// @pre List(x) && x != nil
// @post List(x)
func ScopeEndsEarly(x *Node) {
	if n := x.next; n != nil {
		x.next = n.next
	}
	x.key = 0
} // want `leak`
