// Package calls has recursions, and callees that end or may not.
package calls

import (
	"slices"

	"cases/ending/library"
)

type Node struct{ next *Node }

type Twig struct{ kids []*Twig }

//@def List(x *Node) bool = x == nil || own(x) ** List(x.next)
//@def Bush(t *Twig) bool = own(t) ** own(t.kids) ** sep(i in range(t.kids), Bush(t.kids[i]))

//@pre List(x) ** List(done)
//@post List(ret)
//@terminates
func Reverse(x, done *Node) *Node {
	if x == nil {
		return done
	}
	rest := x.next
	x.next = done
	return Reverse(rest, x)
}

// fault: endless +input ~ ^the recursion never ends
//@pre List(x)
//@post List(x) ** List(ret)
//@terminates
func BadCopy(x *Node) *Node {
	if x == nil {
		return nil
	}
	n := &Node{}
	n.next = BadCopy(x)
	return n
}

// fault: endless
//@pre List(x)
//@post false
//@terminates
func BadGrow(x *Node) { BadGrow(&Node{next: x}) }

//@pre Bush(t)
//@terminates
func Size(t *Twig) int {
	n := 1
	for _, kid := range t.kids {
		n += Size(kid)
	}
	return n
}

//@pre m >= 0 && n >= 0
//@post ret >= 0
//@terminates
//@nooverflow
func Ackermann(m, n int) int {
	if m == 0 {
		return n + 1
	}
	if n == 0 {
		return Ackermann(m-1, 1)
	}
	return Ackermann(m-1, Ackermann(m, n-1))
}

//@pre List(x)
//@terminates
func Even(x *Node) bool { return x == nil || !even(x.next) }

//@pre List(x)
func even(x *Node) bool { return Even(x) }

// fault: endless +input
//@pre List(x)
//@terminates
func BadPing(x *Node) bool { return x == nil || pong(x) }

//@pre List(x)
func pong(x *Node) bool { return BadPing(x) }

// Each step makes one of the two smaller, but not the pair.
// fault: endless
//@terminates
func BadTrade(a, b int) {
	if 0 < a && a < 9 && 0 < b && b < 9 {
		trade(a-1, b+1)
	}
}

//@post true
func trade(a, b int) { BadTrade(a+1, b-1) }

//@post true
func down(n int) {
	for n > 0 {
		n--
	}
}

//@post true
func wander(n uint8) {
	for n > 0 {
		n += 2
	}
}

//@post true
func detour(n uint8) { wander(n) }

//@terminates
func Callees(n int, c chan int) {
	down(n)
	library.Down(n)
	library.Straight(n)
	library.Inlined(n)
	library.Wait(c)
}

// fault: endless ~ detour
//@terminates
func BadCallee(n uint8) { detour(n) }

// fault: endless +input ~ library.Spin
//@terminates
func BadImported(n int) { library.Spin(n) }

// fault: endless +input ~ library.InlinedSpin
//@terminates
func BadInlined(n int) { library.InlinedSpin(n) }

// fault: endless
//@terminates
func BadCallback(s []int) bool {
	return slices.ContainsFunc(s, func(n int) bool {
		for m := n; m > 0; {
		}
		return true
	})
}

type stepper interface{ step(int) }

type idle struct{}

func (idle) step(n int) {
	for n > 0 {
	}
}

// fault: endless +input
//@terminates
func BadMethod(n int) {
	var s stepper = idle{}
	s.step(n)
}

//@terminates
func Literal(n int) {
	var count func(int)
	//@post true
	count = func(n int) {
		if n > 0 {
			count(n - 1)
		}
	}
	count(n)
}

// fault: endless
//@terminates
func BadLiteral(n int) {
	var count func(int)
	//@post true
	count = func(n int) {
		if n > 0 {
			count(n)
		}
	}
	count(n)
}

// fault: endless +input
//@terminates
func BadDeferred(n int) { defer library.InlinedSpin(n) }

//@pre List(x)
//@post List(a) ** List(b)
func deal(x *Node) (a, b *Node) {
	if x == nil {
		return nil, nil
	}
	b, a = deal(x.next)
	x.next = a
	return x, b
}

//@pre List(x)
//@terminates
//@relaxed
func Halves(x *Node) {
	if x != nil && x.next != nil {
		a, b := deal(x)
		Halves(a)
		Halves(b)
	}
}

// fault: endless +input
//@pre List(x)
//@terminates
//@relaxed
func BadHalves(x *Node) {
	if x != nil {
		a, b := deal(x)
		BadHalves(a)
		BadHalves(b)
	}
}
