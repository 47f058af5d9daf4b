package concrete

import (
	"math/big"

	"github.com/flvet/flvet/logic/fl"
)

// maxShift is a count beyond which all shifts of a narrow integer are alike.
const maxShift = 256

var bounds = func() (b [fl.Uint64 + 1][2]Int) {
	for d := fl.Int8; d <= fl.Uint64; d++ {
		lo, hi := d.Bounds()
		b[d][0], _ = FromBig(lo)
		b[d][1], _ = FromBig(hi)
	}
	return b
}()

// Bounds returns the least and greatest value of d, if it is sized.
func Bounds(d fl.Domain) (lo, hi Int, sized bool) {
	if d < fl.Int8 || d > fl.Uint64 {
		return Int{}, Int{}, false
	}
	return bounds[d][0], bounds[d][1], true
}

// Arith applies an integer operator other than Min and Max, and wraps the
// result into the domain wrap if that is sized. It reports false if the result
// is unspecified or too wide.
func Arith(op fl.BinaryOp, a, b Int, wrap fl.Domain) (Int, bool) {
	var n Int
	switch {
	case (op == fl.Div || op == fl.Rem) && b == Int{}, (op == fl.Shl || op == fl.Shr) && b.hi < 0:
		return n, false
	case op == fl.Add:
		n = a.Add(b)
	case op == fl.Sub:
		n = a.Sub(b)
	case op == fl.Mul && a.tiny() && b.tiny():
		n = Small(int64(a.lo) * int64(b.lo))
	default:
		z := bigArith(op, a.Big(), b.Big())
		if _, _, sized := Bounds(wrap); sized {
			z.And(z, new(big.Int).SetUint64(1<<64-1))
		}
		var ok bool
		if n, ok = FromBig(z); !ok {
			return n, false
		}
	}
	if lo, hi, sized := Bounds(wrap); sized {
		return Int{0, n.Sub(lo).lo & hi.Sub(lo).lo}.Add(lo), true
	}
	return n, n.Narrow()
}

func bigArith(op fl.BinaryOp, a, b *big.Int) *big.Int {
	count := uint(maxShift)
	if b.IsUint64() && b.Uint64() < maxShift {
		count = uint(b.Uint64())
	}
	switch op {
	case fl.Mul:
		return a.Mul(a, b)
	case fl.Div:
		return a.Quo(a, b)
	case fl.Rem:
		return a.Rem(a, b)
	case fl.BitOr:
		return a.Or(a, b)
	case fl.BitAnd:
		return a.And(a, b)
	case fl.BitXor:
		return a.Xor(a, b)
	case fl.AndNot:
		return a.AndNot(a, b)
	case fl.Shl:
		return a.Lsh(a, count)
	case fl.Shr:
		return a.Rsh(a, count)
	}
	panic("concrete: not an integer operator: " + op.String())
}

func (m *Machine) arith(op fl.BinaryOp, a, b Value, wrap fl.Domain) Value {
	switch {
	case !a.Known() || !b.Known() || a.Packed() || b.Packed():
		return unknown
	case op == fl.Min || op == fl.Max:
		if m.less(b, a) == (op == fl.Min) {
			a = b
		}
		return m.arith(fl.Add, a, Value{}, wrap)
	case a.Sym == 0 && b.Sym == 0:
		if n, ok := Arith(op, a.N, b.N, wrap); ok {
			return Value{N: n}
		}
		return unknown
	case (op == fl.Div || op == fl.Rem) && m.equal(b, Value{}), (op == fl.Shl || op == fl.Shr) && m.less(b, Value{}):
		return unknown
	}
	if v, ok := m.oracle.Arith(op, a, b, wrap); ok {
		return v
	}
	return unknown
}

// less compares two known integers.
func (m *Machine) less(a, b Value) bool {
	if a.Packed() || b.Packed() {
		m.Stop(Undecided) // their order is unspecified
	}
	if a.Sym == b.Sym {
		return a.N.Less(b.N)
	}
	return m.oracle.Less(a, b)
}

// equal compares two known scalars.
func (m *Machine) equal(a, b Value) bool {
	if len(m.resolutions) > 0 {
		a, b = m.resolved(a), m.resolved(b)
	}
	switch {
	case a.Packed():
		return m.sameCompound(a, b)
	case b.Packed():
		return m.sameCompound(b, a)
	case a.Sym == b.Sym:
		return a.N == b.N
	}
	return m.oracle.Equal(a, b)
}

func (sc scope) arith(e fl.Binary, wrap fl.Domain) valueFunc {
	if d := e.Type().Domain; (d == fl.String || d == fl.Opaque) && e.Op != fl.Min && e.Op != fl.Max {
		return constant(unknown) // codes have an order and no more
	}
	x, y := sc.value(e.X), sc.value(e.Y)
	return func(m *Machine) Value { return m.arith(e.Op, x(m), y(m), wrap) }
}
