package main

//@pre order(less)
//@post (ret == x || ret == y || ret == z) && !less(x, ret) && !less(y, ret) && !less(z, ret)
func FirstOfThree(x, y, z int8, less func(x, y int8) bool) int8 {
	if less(y, x) {
		x = y
	}
	if less(z, x) {
		x = z
	}
	return x
}

// zeroFirst is a total order.
func zeroFirst(m, n int8) bool { return n != 0 && (m == 0 || m < n) }

//@pre harmless(f)
func Try(n int8, f func(int8)) { f(n) }

type ratio struct{ by int8 }

func (r ratio) Times(n int8) int8 { return n * r.by }

type holdsRatio struct {
	spare int8
	ratio
}

type pointsToRatio struct{ *ratio }

//@pre harmless(T.Times)
func Scale[T interface{ Times(int8) int8 }](r T) { r.Times(2) }

func combine[T, U any](f func(x, y T) U, x, y T) U { return f(x, y) }
