// Package comparing calls functions of which only facts are known.
package comparing

// @pre order(less)
// @post (ret == a || ret == b || ret == c) && !less(a, ret) && !less(b, ret) && !less(c, ret)
func Least(a, b, c int, less func(a, b int) bool) int {
	if less(b, a) {
		a = b
	}
	if less(c, a) {
		return c
	}
	return a
}

// @pre totalorder(compare) && compare(lo, hi) <= 0
// @post compare(lo, ret) <= 0 && compare(ret, hi) <= 0
// @post compare(lo, k) <= 0 && compare(k, hi) <= 0 ==> ret == k
func Clamp(k, lo, hi int, compare func(a, b int) int) int {
	if compare(k, lo) < 0 {
		return lo
	}
	if compare(k, hi) > 0 {
		return hi
	}
	return k
}

// @pre pure(f)
// @post ret == f(f(n))
func Twice(n int, f func(int) int) int { return f(f(n)) }

type Node struct {
	next *Node
	key  int
}

// @def List(n *Node) bool = n == nil || own(n) ** List(n.next)
// @def Keys(n *Node) seq[int] = n == nil ? {} : {n.key} + Keys(n.next)

// @pre List(n) && harmless(yield)
// @post calls(yield) <= Keys(n) && (ret ==> calls(yield) == Keys(n))
func Walk(n *Node, yield func(int) bool) bool {
	return n == nil || yield(n.key) && Walk(n.next, yield)
}
