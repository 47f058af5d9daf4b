package causes

import "cases/explain/lib"

// The cures that the messages give do work.

//@pre List(x)
//@post ret == Len(x)
//@nooverflow
func CountCured(x *Node) int {
	n := 0
	//@inv List(c) && n + Len(c) == Len(x)
	for c := x; c != nil; c = c.next {
		n++
	}
	return n
}

//@pre List(x)
//@post List(ret)
//@post Keys(ret) == old(Keys(x)) | {k}
func pushCured(x *Node, k int) *Node { return &Node{x, k} }

//@pre List(x)
//@post List(ret) && 7 in Keys(ret)
func LuckyCured(x *Node) *Node { return pushCured(x, 7) }

// fault: post +once ~ ; n \+= 1 may overflow
//@pre List(x)
//@post ret == Len(x)
func CountBare(x *Node) int {
	n := 0
	for c := x; c != nil; c = c.next {
		n += 1
	}
	return n
}

// fault: post +once ~ ; 1 \+ Length\(x.next\) may overflow
//@pre List(x)
//@post ret == Len(x)
func Length(x *Node) int {
	if x == nil {
		return 0
	}
	return 1 + Length(x.next)
}

// fault: post +once ~ the postcondition of Copy is too weak: add //@post Keys\(ret\) == old\(Keys\(x\)\) to it
//@pre List(x)
//@post List(x) ** List(ret)
//@post Keys(x) == old(Keys(x)) && Keys(ret) <= Keys(x) && (x != nil && x.next != nil ==> x.next.key in Keys(ret))
func Copy(x *Node) *Node {
	if x == nil {
		return nil
	}
	return &Node{Copy(x.next), x.key}
}

//@pre 0 <= n && n < 100
//@post true
func triple(n int) int { return 3 * n }

// fault: post +once ~ it follows from the code of triple but not from its contract
//@post ret == 15
func Fifteen() int { return triple(5) }

// fault: post +once ~ the contract of lib.Same does not promise ret == n: test it
//@post ret == 5
func Five() uint8 { return lib.Same(5) }

//@post ret >= 0
//@trusted
func vouched() int { return 1 }

// fault: post +once ~ could not run every case.*the contract of vouched
//@post ret > 0
func Positive() int { return vouched() }

// fault: post +once ~ the postcondition of push is too weak
//@pre List(x)
//@post List(ret) && (n > 0 ==> 0 in Keys(ret))
func Pad(x *Node, n int) *Node {
	for i := 0; i < n; i++ {
		x = push(x, 0)
	}
	return x
}

// fault: post +once ~ the invariant of this loop is too weak.*the check is at line
//@pre 0 <= n && n < 100
//@post ret == 3*n
func Thrice(n int) int {
	a, b := 0, 0
	//@inv 0 <= i && i <= n
	for i := 0; i < n; i++ {
		a, b = b+5, b+3
	}
	if n == 0 {
		return 0
	}
	return a - 2
}

// fault: access nil post +once ~ flvet found no invariant.*write an //@inv
//@pre List(x)
//@post List(x)
func Hop(x *Node) {
	var stack [2]*Node
	for stack[0] = x; stack[0] != nil; stack[0] = stack[1] {
		stack[0].key = 1
		stack[1] = stack[0].next
	}
}

// fault: post +once ~ no small input breaks it.*bytes of a string
//@pre s == "a"
//@post ret
func Letter(s string) bool { return s[0] == 'a' }

// fault: post +once ~ Len\(x\) has no value on a cycle
//@pre Len(x) >= 0
//@post Len(ret) == old(Len(x)) + 1
func Cons(x *Node) *Node { return &Node{x, 0} }

//@pre own(s) && len(s) > 1
//@post own(s)
func swap(s []int) { s[0], s[1] = s[1], s[0] }

// fault: post +once ~ the postcondition of swap is too weak: add //@post bag\(s\) == old\(bag\(s\)\) to it
//@pre own(s) && len(s) > 1
//@post own(s) && bag(s) == old(bag(s))
func Shuffle(s []int) { swap(s) }

//@def Positives(x *Node) bool = x == nil || (own(x) ** Positives(x.next)) && x.key > 0

// fault: post +once ~ Positives\(ret\) may not hold, for lack of ret.key > 0; .*vouched
//@post Positives(ret)
func Single() *Node { return &Node{nil, vouched()} }
