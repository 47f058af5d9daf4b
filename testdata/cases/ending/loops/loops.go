//@terminates
//@relaxed

// Package loops has loops whose measures are found, each with a twin that may not end.
package loops

import "iter"

type Node struct {
	next *Node
	key  int
}

type Tree struct {
	left, right, up *Tree
	key             int
}

//@def List(x *Node) bool = x == nil || own(x) ** List(x.next)
//@def Seg(x, y *Node) bool = x == y || own(x) ** Seg(x.next, y)
//@def Ring(x *Node) bool = own(x) ** Seg(x.next, x)
//@def Linked(t, up *Tree) bool = t == nil || own(t) ** t.up == up ** Linked(t.left, t) ** Linked(t.right, t)

//@pre List(x)
func Last(x *Node) *Node {
	for x != nil && x.next != nil {
		x = x.next
	}
	return x
}

//@pre Ring(x)
func RingLen(x *Node) int {
	n := 1
	for p := x.next; p != x; p = p.next {
		n++
	}
	return n
}

// fault: endless +input ~ ^the loop never ends
//@pre Ring(x)
func BadRingLen(x *Node) int {
	n := 0
	for p := x; p != nil; p = p.next {
		n++
	}
	return n
}

// fault: endless
//@pre List(x)
func BadRefill(x *Node) {
	for x != nil {
		x = &Node{next: x.next}
	}
}

//@pre Linked(t, nil)
func Find(t *Tree, k int) *Tree {
	for t != nil && t.key != k {
		if k < t.key {
			t = t.left
		} else {
			t = t.right
		}
	}
	return t
}

//@pre Linked(root, nil) && n in sp(Linked(root, nil))
func Top(root, n *Tree) *Tree {
	for n.up != nil {
		n = n.up
	}
	return n
}

// fault: endless +input
//@pre Linked(root, nil) && n in sp(Linked(root, nil))
func BadUpAndDown(root, n *Tree) *Tree {
	for n.up != nil && n.up.left != nil {
		n = n.up.left
	}
	return n
}

//@pre n >= 0
func UpTo(n int) {
	for i := 0; i != n; i++ {
	}
}

// fault: endless
//@pre n >= 0
func BadSkips(n int) {
	for i := 0; i != n; i += 2 {
	}
}

//@pre n < 255
func Inclusive(n uint8) {
	for i := uint8(0); i <= n; i++ {
	}
}

// fault: endless
//@post true
func BadInclusive(n uint8) {
	for i := uint8(0); i <= n; i++ {
	}
}

// fault: endless
//@post true
func BadUnsigned(n uint) {
	for i := n; i >= 0; i-- {
	}
}

//@post true
func Digits(n int) (count int) {
	for ; n != 0; n /= 10 {
		count++
	}
	return count
}

// fault: endless
//@post true
func BadBits(n int) (count int) {
	for ; n != 0; n >>= 1 {
		count++
	}
	return count
}

//@post true
func Drain(s []int) {
	for len(s) > 0 {
		s = s[1:]
	}
}

// fault: endless
//@post true
func BadChase(s []int) {
	for i := 0; i < len(s); i++ {
		s = append(s, i)
	}
}

// fault: endless
//@post true
func BadChaseText(s string) {
	for i := 0; i < len(s); i++ {
		s += "x"
	}
}

//@post true
func Nested(s []int, text string, n int) (count int) {
	for range s {
		for i := 0; i < len(text); i++ {
			for range n {
				count++
			}
		}
	}
	for range text {
		count++
	}
	return count
}

// fault: endless +input
//@post true
func BadInner(s []int, n int) {
	for range s {
		for i := 0; i < n; {
		}
	}
}

//@post true
func Odometer(a, b int) {
	for a > 0 {
		if b > 0 {
			b--
		} else {
			a, b = a-1, 3
		}
	}
}

// fault: endless +input
//@post true
func BadSeesaw(a, b int) {
	for a > 0 || b > 0 {
		if a > 0 {
			a, b = 0, 1
		} else {
			a, b = 1, 0
		}
	}
}

//@post true
func Jump(n int) {
again:
	if n > 0 {
		n--
		goto again
	}
}

// fault: endless +input
//@post true
func BadJump(s []int) {
again:
	for range s {
		goto again
	}
}

// fault: endless +input
//@post true
func BadEmpty() {
	for {
	}
}

//@post true
func Keys(m map[int]int, floats map[float64]int) (n int) {
	for k := range m {
		delete(m, k)
	}
	for range floats {
		n++
	}
	return n
}

//@pre own(m)
func Bump(m map[int]int) {
	for k, v := range m {
		m[k] = v + 1
	}
}

// fault: endless
//@post true
func BadGrows(m map[int]int) {
	for k := range m {
		m[k+1] = 0
	}
}

// fault: endless
//@pre m != nil
func BadGrowsFloats(m map[float64]int) {
	for k := range m {
		m[k+1] = 0
	}
}

// fault: endless
//@pre m != nil
func BadRenews(m map[int]int) {
	for k := range m {
		delete(m, k)
		m[k] = 0
	}
}

//@pre own(m) && harmless(visit)
func EachKey(m map[int]int, visit func(int)) {
	for k := range m {
		visit(k)
	}
}

// fault: endless ~ may add keys
//@pre harmless(visit)
func BadEachKey(m map[int]int, visit func(int)) {
	for k := range m {
		visit(k)
	}
}

func all(x *Node) iter.Seq[*Node] {
	return func(yield func(*Node) bool) {
		for n := x; n != nil && yield(n); n = n.next {
		}
	}
}

//@pre List(x)
func Count(x *Node) (n int) {
	for range all(x) {
		n++
	}
	return n
}

// fault: endless +input
//@pre Ring(x)
func BadCount(x *Node) (n int) {
	for range all(x) {
		n++
	}
	return n
}

//@pre x != nil && List(x)
//@post List(x)
func PushBack(x *Node) {
	last := x
	//@pre last != nil && List(last)
	//@post List(last)
	for last.next != nil {
		last = last.next
	}
	last.next = &Node{}
}

// fault: endless +input
//@pre x != nil && List(x)
//@post List(x)
func BadPushBack(x *Node) {
	//@pre x != nil && List(x)
	//@post List(x)
	for x.next != nil {
	}
	x.next = &Node{}
}
