// Package contracts has annotations on and in function literals.
package contracts

type Node struct {
	next *Node
	key  int
}

//@def List(n *Node) bool = n == nil || own(n) ** List(n.next)
//@def Keys(n *Node) set[int] = n == nil ? {} : {n.key} | Keys(n.next)

func Getter(n *Node) func() int {
	//@pre own(n)
	//@post ret == n.key
	return func() int { return n.key }
}

// fault: post +input
func BadGetter(n *Node) func(int) int {
	//@pre own(n)
	//@post ret == n.key
	return func(k int) int { return max(k, n.key) }
}

//@pre List(head)
//@post List(head) && ret == (k in Keys(head))
func Recursive(head *Node, k int) bool {
	var has func(*Node) bool
	//@pre List(n)
	//@post List(n) && ret == (k in Keys(n))
	has = func(n *Node) bool { return n != nil && (n.key == k || has(n.next)) }
	return has(head)
}

// fault: pre +input
//@post true
func BadCall(k int) int {
	//@pre k != 0
	//@post true
	share := func() int { return 100 / k }
	return share()
}

//@post ret == 5
func CurrentValue() int {
	k := 0
	//@post ret == k
	get := func() int { return k }
	k = 5
	return get()
}

// fault: post
//@post ret == 0
func BadAssigned() int {
	n := 0
	//@post true
	add := func() { n++ }
	add()
	return n
}

//@trusted
func anything() {}

// fault: assert
func BadShared() (get, add func()) {
	n := 0
	//@post true
	get = func() {
		before := n
		anything()
		//@assert before == n
		_ = before
	}
	return get, func() { n++ }
}

func SetBeforeCapture(n int) func() int {
	if n < 0 {
		n = 0
	}
	//@post ret == n
	return func() int {
		anything()
		return n
	}
}

// fault: unsupported ~ whose address is taken
func BadAddressed() (func() int, *int) {
	n := 0
	//@post true
	get := func() int { return n }
	return get, &n
}

// fault: spec ~ does not use k
func BadUncaptured(k int) func() int {
	//@post ret == k
	return func() int { return 0 }
}

func Counter[T any](s []T) func() int {
	//@post ret == len(s)
	return func() (n int) {
		//@inv n == i
		for i := range s {
			n = i + 1
		}
		return n
	}
}

//@post ret == k
func Unboxes[T comparable](k T) T {
	//@pre is[*T](x)
	//@post true
	check := func(x any) { _ = x.(*T) }
	check((*T)(nil))
	return k
}

// fault: pre
//@post true
func BadUnboxes[T, U any]() {
	//@pre is[*T](x)
	//@post true
	check := func(x any) { _ = x.(*T) }
	check((*U)(nil))
}

func LoopContract(k int) func(*Node) bool {
	//@pre List(n)
	//@post List(n) && ret == (k in Keys(n))
	return func(n *Node) bool {
		//@pre List(n)
		//@post List(n) && ret == (k in Keys(n))
		for ; n != nil; n = n.next {
			if n.key == k {
				return true
			}
		}
		return false
	}
}

//@pre 0 <= n && n < 100
//@post ret == 2*n
func Inlined(n int) (total int) {
	step := 2
	func(end int) {
		//@assert end == n
		//@inv total == 2*i && step == 2
		for i := range end {
			total += step
			_ = i
		}
	}(n)
	return total
}

// fault: assert +input
//@post true
func BadInlined(n int) {
	func(k int) {
		//@assert k > 0
	}(n)
}

// fault: unsupported ~ would not be checked
//@post true
func BadPassedOn() func(int) {
	return func(k int) {
		//@assert k > 0
	}
}

//@pre harmless(f)
//@post calls(f) == {1, 2}
func Records(f func(int)) {
	defer f(2)
	//@pre harmless(f)
	//@post calls(f) == {1}
	first := func() { f(1) }
	first()
}

// fault: post
func BadRecordsReassigned(f, g func(int)) func() {
	defer func() { f = g }()
	//@pre harmless(f)
	//@post calls(f) == {}
	return func() { f(1) }
}

//@pre harmless(f)
//@post true
func callWithOne(f func(int)) { f(1) }

// fault: pre
//@post true
func BadHarmlessUnderPre() {
	//@pre k == 0
	//@post true
	divide := func(k int) { _ = 1 / (1 - k) }
	callWithOne(divide)
}
