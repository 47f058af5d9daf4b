package refute

import (
	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/concrete"
)

// collection makes up a set, a bag, a sequence or a dict. Each element adds to the cost.
func (o *oracle) collection(p *concrete.Place) value {
	var elems []value
	var last value
	for o.fork(1, 1) == 1 {
		place := p.Layout.Elem
		if p.Sort.Kind == fl.Dict {
			place = p.Layout.Key
		}
		v := o.Input(place)
		o.arrange(last, v, p.Sort.Kind)
		elems = append(elems, v)
		last = v
		if p.Sort.Kind == fl.Dict {
			elems = append(elems, o.Input(p.Layout.Elem))
		}
	}
	return o.machine.Collect(p.Sort, elems)
}

// arrange makes the symbol b follow a where the order of elements means nothing, so that
// no collection is tried once for each of its permutations.
func (o *oracle) arrange(a, b value, kind fl.Kind) {
	if a.Sym <= 0 || b.Sym <= 0 || kind == fl.Seq {
		return
	}
	gap := one.Neg()
	if kind == fl.Bag {
		gap = integer{}
	}
	o.require(o.symbols.order.limit(a.Sym, b.Sym, gap))
}

// Pick implements [concrete.Oracle].
func (o *oracle) Pick(n int) int { return o.fork(n, 0) }

// fewValues is the most values that an index may have left for all to be free.
const fewValues = 32

// Fix implements [concrete.Oracle]. It begins with the value that is nearest to 0, and
// each step away from that adds to the cost.
func (o *oracle) Fix(v value) integer {
	o.fixed = true
	d := &o.symbols.order
	// The order does not know how a symbol was computed, and would allow it any value.
	if s := &o.symbols.list[v.Sym]; s.computed {
		f := s.formula
		a := o.Fix(f.a)
		n, ok := concrete.Arith(f.op, a, o.Fix(f.b), f.wrap)
		o.require(ok && d.pin(v.Sym, n))
		return n.Add(v.N)
	}
	for {
		lo, hi := o.symbols.bounds(v)
		if lo == hi {
			return lo
		}
		n, ways := lesser(greater(lo, integer{}), hi), 1
		if lo.Less(n) && n.Less(hi) {
			ways = 2
		}
		free, dear := 1, ways
		if !o.symbols.list[v.Sym].least && hi.Sub(lo).Less(concrete.Small(fewValues)) {
			free, dear = 1+ways, 0
		}
		o.machine.Spend(1 + d.n/2)
		switch option, symbol := o.fork(free, dear), n.Sub(v.N); {
		case option == 0:
			o.require(d.pin(v.Sym, symbol))
		case option == 1 && n.Less(hi):
			o.require(d.limit(0, v.Sym, symbol.Add(one).Neg()))
		default:
			o.require(d.limit(v.Sym, 0, symbol.Sub(one)))
		}
	}
}

// settled returns v without its symbol, if it has only one value left.
func (o *oracle) settled(v value) value {
	if lo, hi := o.symbols.bounds(v); lo == hi {
		return value{N: lo}
	}
	return v
}
