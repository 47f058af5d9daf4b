// Package faulty has measures that cannot be used.
package faulty

type Node struct{ next *Node }

// fault: spec ~ not string
//@decreases s
func Text(s string) {}

// fault: spec ~ as in sp
//@decreases x
func Pointer(x *Node) {}

// fault: spec ~ take its len
//@decreases s
func Slice(s []int) {}

// fault: spec ~ a measure is an integer
//@decreases v
func Generic[T ~string | ~int](v T) {}

// fault: spec ~ needs a measure
//@decreases
func Bare() {}

// fault: spec ~ old cannot be used
//@decreases old(n)
func Old(n int) {}

// fault: spec ~ is a result
//@decreases ret
func Result() int { return 0 }

// fault: spec ~ @variant.*decreases
//@post true
func Variant(n int) {
	//@variant n
	for n > 0 {
		n--
	}
}

// fault: spec ~ has no loop
//@post true
func Astray(n int) {
	//@decreases n
	n--
}

// fault: spec ~ has no contract
func Helper(n int) {
	//@decreases n
	for n > 0 {
		n--
	}
}

// fault: spec ~ takes no arguments
//@terminates n > 0
func Conditional(n int) {}
