// Package promises relies on exactly what each fact says of a function.
package promises

type pair struct{ a, b int8 }

//@pre pure(f)
//@post ret == f(p) && ret.a <= 127
func Struct(p pair, f func(pair) pair) pair { return f(p) }

//@pre pure(f)
//@post ret
func Results(f func(string) (int, bool)) bool {
	m, ok := f("a")
	n, again := f("a")
	return m == n && ok == again
}

// fault: post +input ~ f = func\{"a": \d+, "b": \d+\}
//@pre pure(f)
//@post ret
func BadArguments(f func(string) int) bool { return f("a") == f("b") }

// fault: post +input
//@pre pure(f) && pure(g)
//@post ret
func BadFunctions(f, g func(int) int) bool { return f(1) == g(1) }

// fault: post +input
//@pre harmless(f)
//@post ret == f(1)
func BadImpure(f func(int) int) int { return f(1) }

//@pre order(f) && f(a, b) < 0 && f(b, c) == 0
//@post f(c, a) > 0 && f(a, a) == 0
func Laws(a, b, c string, f func(a, b string) int) {}

// fault: post +input
//@pre order(f)
//@post f(a, b) == -f(b, a)
func BadSizes(a, b int, f func(a, b int) int) {}

// fault: post +input ~ f = order\(
//@pre totalorder(f) && a < b
//@post f(a, b)
func BadNatural(a, b int, f func(a, b int) bool) {}

type cell struct{ n int }

//@pre own(c) && own(s) && len(s) > 0 && harmless(f)
//@post c.n == old(c.n) && s[0] == old(s[0])
func Kept(c *cell, s []int, f func(*cell, []int)) { f(c, s) }

// fault: post
//@pre len(s) > 0 && harmless(f)
//@post ret
func BadNotKept(s []int, f func()) bool {
	before := s[0]
	f()
	return s[0] == before
}

// fault: post
//@pre harmless(f)
//@post ret
func BadReturnsItsArgument(f func(*cell) *cell) bool {
	c := new(cell)
	return f(c) != c
}

// fault: post
//@pre pure(f)
//@post ret
func BadPureReturnsItsArgument(f func(*cell) *cell) bool {
	c := new(cell)
	return f(c) != c
}

// fault: unsupported ~ the precondition harmless\(f\)
//@pre f != nil
func BadNoFact(f func()) { f() }

// A name of the user's hides a fact's.

//@pre harmless(order) && pure(order)
//@post ret == order(1)
func Hidden(order func(int) int) int { return order(1) }

// fault: spec ~ needs a function of two values
//@pre order(f)
func BadShape(f func(int) bool) {}

// fault: spec ~ needs a function, not int
//@pre pure(n)
func BadSubject(n int) {}

// fault: spec ~ has 1 parameter, but is given 2
//@pre f(1, 2)
func BadCount(f func(int) bool) {}

// fault: spec ~ 1 result
//@pre f(1)
func BadNoResult(f func(int)) {}

// fault: spec ~ name it first
//@pre fs[0](1)
func BadElement(fs []func(int) bool) {}
