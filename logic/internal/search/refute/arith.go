package refute

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/concrete"
)

// widest bounds the computed symbols of no sized domain.
var widest = concrete.Pow2(100)

// Arith implements [concrete.Oracle].
func (o *oracle) Arith(op fl.BinaryOp, a, b value, wrap fl.Domain) (value, bool) {
	if o.fixed {
		a, b = o.settled(a), o.settled(b)
	}
	if a.Sym == 0 && b.Sym == 0 {
		n, ok := concrete.Arith(op, a.N, b.N, wrap)
		return value{N: n}, ok
	}
	if op == fl.Mul && a.Sym == 0 {
		a, b = b, a
	}
	v, ok := o.linear(op, a, b)
	if !ok {
		return o.computed(formula{op, a, b, wrap}), true
	}
	return o.wrap(v, wrap), v.N.Narrow()
}

// linear computes a sum, a difference or a small multiple.
func (o *oracle) linear(op fl.BinaryOp, a, b value) (value, bool) {
	x, y := 1, 0 // how many times a and b
	switch {
	case op == fl.Add:
		y = 1
	case op == fl.Sub:
		y = -1
	case op == fl.Mul && b.Sym == 0 && b.N.Big().BitLen() <= 6:
		x = int(b.N.Big().Int64())
	default:
		return value{}, false
	}
	n, ok := concrete.Arith(op, a.N, b.N, fl.Math)
	if x == 1 && b.Sym == 0 {
		return value{N: n, Sym: a.Sym}, ok
	}
	list := o.symbols.list
	o.machine.Spend(len(list) / 2)
	var total sum
	for i := range list {
		times := x*int(list[a.Sym].sum[i]) + y*int(list[b.Sym].sum[i])
		total[i] = int16(times)
		ok = ok && int(total[i]) == times
	}
	for i := range list {
		if list[i].sum == total {
			return value{N: n, Sym: int32(i)}, ok
		}
	}
	if !ok {
		return value{}, false
	}
	f := formula{op: op, a: value{Sym: a.Sym}, b: value{Sym: b.Sym}}
	if op == fl.Mul {
		f.b = b
	}
	lo, hi := o.symbols.extremes(f)
	v := o.newSymbol(symbol{computed: true, formula: f, sum: total}, lo, hi)
	v.N = n
	return v, true
}

// extremes returns bounds on f before it is wrapped.
func (s *symbols) extremes(f formula) (lo, hi integer) {
	aLo, aHi := s.bounds(f.a)
	bLo, bHi := s.bounds(f.b)
	switch {
	case f.op == fl.Sub:
		lo, hi = s.order.between(f.a.Sym, f.b.Sym)
		return lo.Add(f.a.N).Sub(f.b.N), hi.Add(f.a.N).Sub(f.b.N)
	case f.op == fl.Rem && f.b.Sym == 0:
		hi = greater(bHi, bHi.Neg()).Sub(one)
		return greater(hi.Neg(), lesser(aLo, integer{})), hi
	case f.op == fl.BitAnd && !bLo.Less(integer{}):
		return integer{}, bHi
	case f.op != fl.Add && f.op != fl.Mul && (f.b.Sym != 0 || f.op != fl.Div && f.op != fl.Shr && f.op != fl.Shl):
		return widest.Neg(), widest
	}
	lo, hi = widest, widest.Neg()
	for _, corner := range [][2]integer{{aLo, bLo}, {aLo, bHi}, {aHi, bLo}, {aHi, bHi}} {
		n, ok := concrete.Arith(f.op, corner[0], corner[1], fl.Math)
		if !ok {
			return widest.Neg(), widest
		}
		lo, hi = lesser(lo, n), greater(hi, n)
	}
	return lo, hi
}

func (o *oracle) computed(f formula) value {
	o.machine.Spend(len(o.symbols.list))
	lo, hi := o.symbols.extremes(f)
	if least, most, sized := concrete.Bounds(f.wrap); sized && (lo.Less(least) || most.Less(hi)) {
		lo, hi = least, most
	} else {
		f.wrap = fl.Math
	}
	if i := slices.IndexFunc(o.symbols.list, func(s symbol) bool { return s.computed && s.formula == f }); i >= 0 {
		return value{Sym: int32(i)}
	}
	return o.newSymbol(symbol{computed: true, formula: f}, lo, hi)
}

// wrap brings v into d. An overflow that can be avoided adds to the cost.
func (o *oracle) wrap(v value, d fl.Domain) value {
	least, most, sized := concrete.Bounds(d)
	if !sized {
		return v
	}
	size := most.Sub(least).Add(one)
	if lo, hi := o.symbols.bounds(v); lo.Less(least.Sub(size)) || most.Add(size).Less(hi) {
		if v.Sym == 0 {
			v.N, _ = concrete.Arith(fl.Add, v.N, integer{}, d)
			return v
		}
		if o.exceeds(v, value{N: most}) || o.exceeds(value{N: least}, v) {
			return o.computed(formula{op: fl.Add, a: v, wrap: d})
		}
	} else if o.exceeds(v, value{N: most}) {
		v.N = v.N.Sub(size)
	} else if o.exceeds(value{N: least}, v) {
		v.N = v.N.Add(size)
	}
	return v
}

// exceeds decides whether a > b, at a cost if it need not be.
func (o *oracle) exceeds(a, b value) bool {
	d, gap := &o.symbols.order, b.N.Sub(a.N)
	switch lo, hi := d.between(a.Sym, b.Sym); {
	case gap.Less(lo):
		return true
	case !gap.Less(hi):
		return false
	}
	if o.fork(1, 1) == 0 {
		o.require(d.limit(a.Sym, b.Sym, gap))
		return false
	}
	o.require(d.limit(b.Sym, a.Sym, gap.Add(one).Neg()))
	return true
}
