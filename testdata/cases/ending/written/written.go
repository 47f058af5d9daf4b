// Package written has measures that are given.
package written

type Node struct{ next *Node }

//@def List(x *Node) bool = x == nil || own(x) ** List(x.next)

//@post true
func Loop(lo, hi int) {
	//@decreases hi - lo
	for lo < hi {
		lo++
	}
}

// A written measure is checked, though another would do.
// fault: endless ~ its measure lo may not get smaller
//@post true
func BadLoop(lo, hi int) {
	//@decreases lo
	for lo < hi {
		lo++
	}
}

// fault: endless
//@nooverflow
//@post true
func BadUnbounded(n int) {
	//@decreases n
	for {
		n--
	}
}

//@pre List(x)
func Walk(x *Node) {
	//@decreases sp(List(x))
	for x != nil {
		x = x.next
	}
}

//@pre List(x)
func Rest(x *Node) {
	//@pre List(x)
	//@decreases sp(List(x))
	for x != nil {
		x = x.next
	}
}

// fault: endless
//@pre List(x)
func BadRest(x *Node, n int) {
	//@pre List(x)
	//@decreases n
	for x != nil {
		x = x.next
	}
}

//@post true
func Jump(n int) {
	//@decreases n
again:
	if n > 0 {
		n--
		goto again
	}
}

//@decreases a, b
func Pair(a, b int) {
	if b > 0 {
		Pair(a, b-1)
	} else if a > 0 {
		Pair(a-1, 100)
	}
}

// fault: endless ~ its measure b, a may not
//@decreases b, a
func BadPair(a, b int) {
	if b > 0 {
		BadPair(a, b-1)
	} else if a > 0 {
		BadPair(a-1, 100)
	}
}

//@decreases n
func Ping(n int) { Pong(n) }

//@decreases n
func Pong(n int) {
	if n > 0 {
		Ping(n - 1)
	}
}

// A measure makes the claim for the whole function.
// fault: endless +input
//@post true
func BadSecondLoop(n, m int) {
	//@decreases n
	for n > 0 {
		n--
	}
	for m > 0 {
	}
}
