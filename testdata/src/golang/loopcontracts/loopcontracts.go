//@nooverflow

// Package loopcontracts checks pre and post above a for.
package loopcontracts

type Node struct {
	next *Node
	key  int
}

//@def List(x *Node) bool = x == nil || own(x) ** List(x.next)
//@def Keys(x *Node) set[int] = x == nil ? {} : {x.key} | Keys(x.next)
//@def Len(x *Node) int = x == nil ? 0 : 1 + Len(x.next)

// The contract covers the code after the loop too.
//
// @pre x != nil && List(x)
// @post List(x) && Keys(x) == old(Keys(x)) | {k}
func PushBack(x *Node, k int) {
	last := x
	//@pre last != nil && List(last)
	//@post List(last) && Keys(last) == old(Keys(last)) | {k}
	for last.next != nil {
		last = last.next
	}
	last.next = &Node{key: k}
}

// @pre x != nil && List(x)
// @post List(x) && Keys(x) == old(Keys(x)) | {k}
func BadPushBack(x *Node, k int) {
	last := x
	//@pre last != nil && List(last)
	//@post List(last) && Keys(last) == old(Keys(last)) | {k}
	for last.next != nil {
		last = last.next
	}
	last.next = &Node{key: k + 1}
} // want `postcondition Keys\(last\) == .* fails`

// A result's name means the result, and inside old its value at the head.
//
// @pre List(x)
// @post n == Len(x)
func Length(x *Node) (n int) {
	//@pre List(x) && n >= 0
	//@post n == old(n) + Len(x)
	for ; x != nil; x = x.next {
		n++
	}
	return n
}

// @pre List(x)
// @post ret == Len(x)
func BadStart(x *Node) int {
	n := 1
	//@pre List(x)
	//@post ret == n + Len(x)
	for ; x != nil; x = x.next { // want `postcondition ret == Len\(x\) fails`
		n++
	}
	return n
}

// @post true
func BadPreNotKept() {
	//@pre i < 3
	for i := 0; i < 5; i++ { // want `BadPreNotKept#loop1's precondition i < 3 fails`
	}
}

// @pre own(s)
// @post ret == all(j in range(s), s[j] > 0)
func Positive(s []int) bool {
	//@pre own(s) && 0 <= i
	//@post ret == all(j in range(i, len(s)), s[j] > 0)
	for i, k := range s {
		if k <= 0 {
			return false
		}
		_ = i
	}
	return true
}

// @pre n >= 0
// @post ret == 2*n
func Twice(n int) int {
	sum := 0
	//@pre i <= n && n >= 0
	//@post ret == sum + (n - i) + n
	for i := 0; i < n; i++ {
		sum++
	}
	//@pre j <= n
	//@post ret == sum + (n - j)
	for j := 0; j < n; j++ {
		sum++
	}
	return sum
}

// @post true
func BadNested(n int) {
	for range n {
		//@post true // want `a loop inside another cannot have a contract`
		for range n {
		}
	}
}

// @post true
func BadBoth(n int) {
	//@inv true
	//@post true // want `either an invariant or a contract`
	for range n {
	}
}

// @post true
func BadOnce() {
	//@post false
	for { // want `never comes round again`
		break
	}
}

// @post true
func BadOld(n int) {
	//@post true
	for n > 0 { // want `old cannot be used in or after a loop`
		n--
	}
	//@assert n <= old(n)
}

func BadNoContract(n int) {
	//@pre n > 0 // want `pre has no effect`
	for range n {
	}
}

// @post ret == 1
func LocalNode() int {
	var dummy Node
	p := &dummy
	//@pre p == &dummy && dummy.key <= 1
	//@post ret == dummy.key && ret == 1
	for p.key < 1 {
		p.key++
	}
	return dummy.key
}

// @post true
func BadVariableInHeap() int {
	var a [1]int
	s := a[:]
	//@pre a[0] <= 1
	//@post ret == a[0] // want `a cannot be used in a loop's post`
	for len(s) > 0 {
		a[0] = 1
		s = s[1:]
	}
	return a[0]
}
