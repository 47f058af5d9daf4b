package main

// @pre pure(f)
// @post ret == 0
func Drift(f func(int8) int8, n int8) int8 { return f(n) - f(n) }

// @pre order(less)
// @post (ret == x || ret == y) && !less(x, ret) && !less(y, ret)
func First[T any](x, y T, less func(x, y T) bool) T {
	if less(y, x) {
		return y
	}
	return x
}

// @pre totalorder(f)
// @post ret == (x == y ? 0 : f(y, x) > 0 ? -1 : 1)
func Sign(x, y int8, f func(x, y int8) int) int { return max(-1, min(f(x, y), 1)) }

// @pre harmless(f)
// @post calls(f) == {n, n}
func Feed(n int8, f func(int8)) {
	f(n)
	f(n)
}

func negated(n int8) int8 { return -n }

func ticking() func(int8) int8 {
	var ticks int8
	return func(int8) int8 { ticks++; return ticks }
}
