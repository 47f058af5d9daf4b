package encode

import (
	"math/big"

	"github.com/flvet/flvet/logic/internal/kernel/term"
)

// A span says that an integer lies between base+lo and base+hi, if when holds.
// A counter under n ifs has 2 to the n histories, which a solver would go through
// one by one to bound it. Spans give it the bounds outright.
type span struct {
	base   *Term
	lo, hi *big.Int
	when   *Term
}

// spanSteps bounds how far back a value's history is followed.
const spanSteps = 16

// history returns the spans of x from ever older values, starting with x itself.
func (t *Theory) history(x *Term) []span {
	s := span{x, new(big.Int), new(big.Int), t.Bool(true)}
	all := []span{s}
	for range spanSteps {
		x := s.base
		step, ok := t.spans[x]
		switch {
		case ok:
		case x.Op == term.Num && x.Num.Sign() != 0:
			step = span{t.Num(0), x.Num, x.Num, t.Bool(true)}
		case x.Op == term.Add && x.Args[1].Op == term.Num:
			step = span{x.Args[0], x.Args[1].Num, x.Args[1].Num, t.Bool(true)}
		case x.Op == term.Sub && x.Args[1].Op == term.Num:
			less := new(big.Int).Neg(x.Args[1].Num)
			step = span{x.Args[0], less, less, t.Bool(true)}
		default:
			return all
		}
		s = span{step.base, new(big.Int).Add(s.lo, step.lo), new(big.Int).Add(s.hi, step.hi), t.And(s.when, step.when)}
		all = append(all, s)
	}
	return all
}

// Choose returns a if c holds, and otherwise b. If they are integers at constant
// distances from one older value, the result comes with its bounds.
func (t *Theory) Choose(c, a, b *Term) *Term {
	x := t.Ite(c, a, b)
	if x.Sort != term.Int || x.Open || x == a || x == b {
		return x
	}
	if t.choices[x] == nil {
		t.choices[x] = x
		if s, ok := t.commonSpan(a, b); ok {
			m := t.Const("either", "", term.Int)
			within := t.And(t.Le(t.plus(s.base, t.Big(s.lo)), m), t.Le(m, t.plus(s.base, t.Big(s.hi))))
			t.named[m] = x
			t.define(Span, m, t.And(t.Implies(s.when, within), t.Eq(m, x)))
			t.choices[x], t.spans[m] = m, s
		}
	}
	return t.choices[x]
}

func (t *Theory) commonSpan(a, b *Term) (span, bool) {
	others := t.history(b)
	for _, s := range t.history(a) {
		for _, o := range others {
			if s.base != o.base {
				continue
			}
			if o.lo.Cmp(s.lo) < 0 {
				s.lo = o.lo
			}
			if o.hi.Cmp(s.hi) > 0 {
				s.hi = o.hi
			}
			s.when = t.And(s.when, o.when)
			return s, true
		}
	}
	return span{}, false
}
