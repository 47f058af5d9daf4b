package p

// @post ret > n
func Overflow(n int) int { return n + 1 }

// @pre a >= 0 && b >= 0
// @post ret >= 0
func Middle(a, b int32) int32 { return (a + b) / 2 }

// @post ret >= 0
func Abs(n int8) int8 {
	if n < 0 {
		return -n
	}
	return n
}

// @post ret
func RareKey(k int) bool { return k != 123456789 }

// @pre 0 < a && a < 1000000 && 0 < b && b < 1000000
// @post ret
func RareSum(a, b int) bool { return a+b != 70001 || a-b != 333 }

// @post ret
func RareBits(n uint32) bool { return n&0xff00 != 0x1200 || n%7 != 3 || n > 0x1207 }

// @pre n >= 0
// @post ret == n
func Narrow(n int) int { return int(uint8(n)) }

// @post true
func Divide(a, b int) int { return a / (b - 5) }

// @post ret <= 9
func Count(n int) int {
	count := 0
	for range n {
		count++
	}
	return count
}

type Box[T any] struct{ val T }

// @pre own(b)
// @post ret == b.val - 1
func Instance(b *Box[int8]) int8 { return b.val - 1 }

// @pre own(b)
// @post b.val >= ret
func AboveZero[T ~int](b *Box[T]) (ret T) { return ret }

// @post true
func Panics() { panic("always") }

// @post ret == a
func Other(a, b error) error { return nil }
