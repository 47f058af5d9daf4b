package refute

import (
	"math"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/concrete"
)

// A symbol is an integer of the input, or one computed from earlier symbols.
// The order knows nothing of how a symbol was computed, so a run with computed
// symbols may turn out to have no input.
type symbol struct {
	domain   fl.Domain
	confined bool // its domain is Generic, and the run met the type argument
	least    bool // it is a length or a capacity, and so best small
	computed bool
	formula
	sum    sum
	counts [maxSymbols]uint8 // how often it was compared with each earlier symbol
}

// A formula is a op b, wrapped into a domain.
type formula struct {
	op   fl.BinaryOp
	a, b value
	wrap fl.Domain
}

// A sum gives a symbol as so many times each symbol that is not itself a sum.
// It lets a + (b + c) and (c + a) + b be one symbol.
type sum [maxSymbols]int16

// symbols are those of one run, with what it has decided about them.
type symbols struct {
	list  []symbol
	order order
}

func (s *symbols) reset() {
	s.list = append(s.list[:0], symbol{})
	s.order.n, s.order.holes = 1, s.order.holes[:0]
}

func (s *symbols) add(sym symbol, lo, hi integer) int32 {
	if sym.sum == (sum{}) {
		sym.sum[len(s.list)] = 1
	}
	s.list = append(s.list, sym)
	s.order.add(lo, hi)
	return int32(len(s.list) - 1)
}

func (s *symbols) bounds(v value) (lo, hi integer) {
	lo, hi = s.order.between(v.Sym, 0)
	return lo.Add(v.N), hi.Add(v.N)
}

// fitAnyInstance keeps each value of an unknown type argument to what every
// integer type can hold, unless it equals a value of a known type. It reports
// whether the run allows that.
func (s *symbols) fitAnyInstance() bool {
	loose := func(i int) bool { return s.list[i].domain == fl.Generic && !s.list[i].confined }
	for i := range s.list {
		tied := !loose(i)
		for j := 0; j < len(s.list) && !tied; j++ {
			lo, hi := s.order.between(int32(i), int32(j))
			tied = lo == hi && !loose(j)
		}
		if !tied && (!s.order.limit(0, int32(i), integer{}) || !s.order.limit(int32(i), 0, concrete.Small(math.MaxInt8))) {
			return false
		}
	}
	return true
}

// limits returns the values that are tried for an input of domain d.
func limits(d fl.Domain) (lo, hi integer) {
	if lo, hi, sized := concrete.Bounds(d); sized {
		return lo, hi
	}
	switch d {
	case fl.Math:
		return concrete.Pow2(90).Neg(), concrete.Pow2(90) // well past inf
	case fl.Generic:
		return limits(fl.Int64)
	default:
		return integer{}, concrete.Pow2(40)
	}
}
