package concrete

import (
	"math/big"
	"math/bits"
)

// An Int is a signed integer of 128 bits. Those that a machine computes with
// are far narrower, so that sums of a few of them cannot overflow.
type Int struct {
	hi int64
	lo uint64
}

// maxBits is the width beyond which an integer is unknown.
const maxBits = 110

// Small returns n as an Int.
func Small(n int64) Int { return Int{n >> 63, uint64(n)} }

// Pow2 returns 2 to the power n, which must be below 127.
func Pow2(n uint) Int {
	if n < 64 {
		return Int{0, 1 << n}
	}
	return Int{1 << (n - 64), 0}
}

// FromBig converts n, and reports whether it is narrow enough.
func FromBig(n *big.Int) (Int, bool) {
	if n.IsInt64() {
		return Small(n.Int64()), true
	}
	if n.BitLen() > maxBits {
		return Int{}, false
	}
	hi := new(big.Int).Rsh(n, 64)
	lo := new(big.Int).Sub(n, new(big.Int).Lsh(hi, 64))
	return Int{hi.Int64(), lo.Uint64()}, true
}

// Big returns a as a new big.Int.
func (a Int) Big() *big.Int {
	n := big.NewInt(a.hi)
	return n.Add(n.Lsh(n, 64), new(big.Int).SetUint64(a.lo))
}

func (a Int) String() string { return a.Big().String() }

// Add returns a + b.
func (a Int) Add(b Int) Int {
	lo, carry := bits.Add64(a.lo, b.lo, 0)
	return Int{a.hi + b.hi + int64(carry), lo}
}

// Sub returns a - b.
func (a Int) Sub(b Int) Int {
	lo, borrow := bits.Sub64(a.lo, b.lo, 0)
	return Int{a.hi - b.hi - int64(borrow), lo}
}

// Neg returns -a.
func (a Int) Neg() Int { return Int{}.Sub(a) }

// Less reports whether a < b.
func (a Int) Less(b Int) bool { return a.hi < b.hi || a.hi == b.hi && a.lo < b.lo }

// Narrow reports whether a machine can compute with a.
func (a Int) Narrow() bool { return -1<<(maxBits-64) <= a.hi && a.hi < 1<<(maxBits-64) }

// tiny reports whether a fits in 32 bits.
func (a Int) tiny() bool { return a == Small(int64(int32(a.lo))) }
