// Package loops checks each form of for.
package loops

type Node struct {
	next *Node
	key  int
}

//@pre n >= 0
//@post ret == n
func Range(n int) int {
	count := 0
	//@inv count == i
	for i := range n {
		count = i + 1
	}
	return count
}

//@post ret == n
func BadRangeBelowZero(n int) int {
	count := 0
	//@inv count == i
	for i := range n {
		count = i + 1
	}
	return count // want `postcondition ret == n`
}

// Setting the variable does not change the count.
//
//@post ret == 3
func RangeIgnoresBody() int {
	count, n := 0, 3
	//@inv count == i
	for i := range n {
		i, n = 10, 20
		count++
		_ = i
	}
	return count
}

//@post 0 <= i && i < 3
func RangeAssigns() (i int) {
	//@inv 0 <= i && i < 3
	for i = range 3 {
	}
	return i
}

//@post true
func BadRangeAtEnd() {
	//@inv i < 3
	for i := range 3 { // want `invariant i < 3`
		_ = i
	}
}

//@post ret >= 0
func RangeSlice(keys []int) int {
	best := 0
	//@inv best >= 0
	for i, k := range keys {
		best = max(best, k, keys[i])
	}
	return best
}

//@post ret == 0
func BadRangeMap(m map[string]int) int {
	last := 0
	for _, last = range m {
	}
	return last // want `postcondition ret == 0`
}

//@post ret == 5
func Labels() int {
	i := 0
	//@inv 0 <= i && i <= 5
outer:
	for ; ; i++ {
		//@inv 0 <= i && i <= 5
		for j := 0; ; j++ {
			switch {
			case i == 5:
				break outer
			case j < i:
				break
			default:
				continue outer
			}
		}
	}
	return i
}

//@post ret == 5
func BadBreak(stop int) int {
	i := 0
	//@inv i <= 5
	for ; i < 5; i++ {
		if i == stop {
			break
		}
	}
	return i // want `postcondition ret == 5`
}

//@post true
func BadContinue() {
	n := 0
	//@inv n == i
	for i := 0; i < 5; i++ { // want `invariant n == i`
		if i == 3 {
			continue
		}
		n++
	}
}

//@pre n > 0
func Once(n int) {
	//@inv n > 0
	for {
		break
	}
}

//@post true
func BadOnce(n int) {
	//@inv n > 0 // want `invariant n > 0`
	for {
		break
	}
}

// A variable starts from zero each time round.
//
//@post true
func FreshVariable(n int) {
	for range n {
		var k int
		//@assert k == 0
		k++
	}
}

//@post n == 2
func Fallthrough() (n int) {
	switch n {
	case 0:
		n++
		fallthrough
	case 7:
		//@assert n == 1
		n++
	}
	return n
}

// Each iteration has a new n.
//
//@post true
func LoopVariableAddress() {
	//@inv own(&n) && n.next != &n
	for n := (Node{}); n.key < 3; n.key++ {
		n.next = &n
	}
}
