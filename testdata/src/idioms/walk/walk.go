//@nooverflow

// Package walk checks loops that only read a list.
package walk

type Node struct {
	next *Node
	key  int
}

//@def List(x *Node) bool = x == nil || (n := x.next; own(x) ** List(n))
//@def Keys(x *Node) set[int] = x == nil ? {} : {x.key} | Keys(x.next)
//@def Len(x *Node) int = x == nil ? 0 : 1 + Len(x.next)

//@def Sorted(x *Node) bool = x == nil || (n := x.next; (own(x) ** Sorted(n)) && (n == nil || x.key <= n.key))

// @pre List(x) && x != nil
// @post ret != nil && Len(ret) == (Len(x) + 1) / 2
func Middle(x *Node) *Node {
	slow, fast := x, x
	//@inv List(slow) && List(fast) && 2*Len(slow) == Len(x) + Len(fast)
	//@inv slow != nil && Len(fast) <= Len(slow)
	for fast != nil && fast.next != nil {
		slow, fast = slow.next, fast.next.next
	}
	return slow
}

// BadMiddle looks two nodes ahead without checking the first.
//
// @pre List(x) && x != nil
// @post ret != nil && Len(ret) == (Len(x) + 1) / 2
func BadMiddle(x *Node) *Node {
	slow, fast := x, x
	//@inv List(slow) && List(fast) && 2*Len(slow) == Len(x) + Len(fast)
	//@inv slow != nil && Len(fast) <= Len(slow)
	for fast != nil {
		slow, fast = slow.next, fast.next.next // want `nil dereference for`
	}
	return slow
}

// @pre List(x) && x != nil
// @post ret in Keys(x) && all(k in Keys(x), k <= ret)
func Max(x *Node) int {
	best := x.key
	//@inv List(c) && Keys(c) <= Keys(x) && best in Keys(x) && all(k in Keys(x) - Keys(c), k <= best)
	for c := x.next; c != nil; c = c.next {
		best = max(best, c.key)
	}
	return best
}

// BadMax starts from zero.
//
// @pre List(x) && x != nil
// @post ret in Keys(x) && all(k in Keys(x), k <= ret)
func BadMax(x *Node) int {
	best := 0
	//@inv List(c) && Keys(c) <= Keys(x) && best in Keys(x) && all(k in Keys(x) - Keys(c), k <= best)
	for c := x.next; c != nil; c = c.next { // want `invariant best in Keys\(x\) fails for`
		best = max(best, c.key)
	}
	return best
}

// @pre List(x)
// @post ret == Sorted(x)
func IsSorted(x *Node) bool {
	//@inv List(c) && Sorted(c) == Sorted(x)
	for c := x; c != nil && c.next != nil; c = c.next {
		if c.key > c.next.key {
			return false
		}
	}
	return true
}

// BadIsSorted rejects equal neighbours.
//
// @pre List(x)
// @post ret == Sorted(x)
func BadIsSorted(x *Node) bool {
	//@inv List(c) && Sorted(c) == Sorted(x)
	for c := x; c != nil && c.next != nil; c = c.next {
		if c.key >= c.next.key {
			return false // want `postcondition ret == Sorted\(x\) fails for`
		}
	}
	return true
}

// @pre Sorted(x)
// @post ret == (k in Keys(x))
func Contains(x *Node, k int) bool {
	c := x
	//@inv Sorted(c) && (k in Keys(c)) == (k in Keys(x))
	for c != nil && c.key < k {
		c = c.next
	}
	return c != nil && c.key == k
}

// BadContains walks past the key.
//
// @pre Sorted(x)
// @post ret == (k in Keys(x))
func BadContains(x *Node, k int) bool {
	c := x
	//@inv Sorted(c) && (k in Keys(c)) == (k in Keys(x))
	for c != nil && c.key <= k { // want `invariant \(k in Keys\(c\)\) == \(k in Keys\(x\)\) fails for`
		c = c.next
	}
	return c != nil && c.key == k
}
