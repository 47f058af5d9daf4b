// Package integers checks that arithmetic is Go's.
package integers

//@pre n == 127
//@post ret == -128
func Wraps(n int8) int8 { return n + 1 }

//@post ret > n
func BadWraps(n int8) int8 { return n + 1 } // want `postcondition ret > n`

//@post ret > n
//@nooverflow
func OnTrust(n int8) int8 { return n + 1 }

//@post ret == n
//@nooverflow
func BadConversionStillWraps(n int16) int8 { return int8(n) } // want `postcondition ret == n`

//@post ret == n
func Widens(n uint8) int16 { return int16(n) }

//@post ret == n
func BadChangesSign(n int8) uint64 { return uint64(n) } // want `postcondition ret == n`

//@pre a == -128 && b == -1
//@post ret == -128
func LeastByMinusOne(a, b int8) int8 { return a / b }

//@pre a < 0
//@post ret > 0
func BadLeastByMinusOne(a int8) int8 { return a / -1 } // want `postcondition ret > 0`

//@pre a == -7
//@post q == -3 && r == -1
func Truncates(a int) (q, r int) { return a / 2, a % 2 }

//@post true
func BadDivides(a, b int) int {
	a %= b // want `b may be zero in a %= b`
	return a
}

//@pre a == -7
//@post l == -28 && r == -4
func Shifts(a int) (l, r int) { return a << 2, a >> 1 }

//@pre a == 192
//@post ret == 128
func ShiftsOut(a uint8) uint8 { return a << 1 }

//@post true
func BadShifts(a, n int) int { return a << n } // want `n may be negative in a << n`

//@post a == 255 - u && b == -1 - s
func Complements(u uint8, s int8) (a uint8, b int8) { return ^u, ^s }

//@pre u == 1
//@post ret == -1
func BadNegatesUnsigned(u uint8) uint8 { return -u } // want `postcondition ret == -1`

//@post ret <= a && ret <= b && ret <= 3
func Least(a, b int) int { return min(a, b, 3) }

//@post ret <= a
func BadLeast(a, b int) int { return max(a, b) } // want `postcondition ret <= a`
