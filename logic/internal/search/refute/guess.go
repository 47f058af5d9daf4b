package refute

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/concrete"
)

// guessTries bounds the values that one attempt to guess tries.
const guessTries = 300

// guess looks for values of the symbols that agree with the run, and says how
// many it tried. It prefers those that read well: small, positive, distinct.
func (s *symbols) guess() (values []integer, tries int) {
	positive := s.order
	for i := int32(1); int(i) < len(s.list); i++ {
		if _, hi := positive.between(i, 0); !s.list[i].computed && !hi.Less(one) && !positive.limit(0, i, one.Neg()) {
			positive = s.order
		}
	}
	for _, d := range []*order{&positive, &s.order} {
		g := guesser{list: s.list, order: d, negative: d == &s.order}
		values = g.extend(make([]integer, 1, len(s.list)))
		if tries += g.tries + d.n*d.n; values != nil {
			break
		}
	}
	return values, tries
}

type guesser struct {
	list     []symbol
	order    *order
	negative bool // try negative and extreme values too
	tries    int
	pick     func(lo, hi integer) []integer // if not nil, it gives the values to try
}

// extend gives values to the symbols that have none yet, or returns nil.
func (g *guesser) extend(values []integer) []integer {
	if len(values) == len(g.list) {
		return values
	}
	lo, hi := g.order.room(values)
	for _, n := range g.candidates(values, lo, hi) {
		if g.tries++; g.tries > guessTries {
			break
		}
		if next := append(values, n); !n.Less(lo) && !hi.Less(n) && !g.order.inHole(next) { //nolint:gocritic // the tail is scratch space
			if all := g.extend(next); all != nil {
				return all
			}
		}
	}
	return nil
}

func (g *guesser) candidates(values []integer, lo, hi integer) []integer {
	if s := &g.list[len(values)]; s.computed {
		if n, ok := concrete.Arith(s.op, at(values, s.a), at(values, s.b), s.wrap); ok {
			return []integer{n}
		}
		return nil
	}
	if g.pick != nil {
		return g.pick(lo, hi)
	}
	start, step := greater(lo, one), one
	if hi.Less(one) {
		start, step = hi, one.Neg()
	}
	fresh := start
	for !g.list[len(values)].least && g.taken(values, fresh) {
		fresh = fresh.Add(step)
	}
	tried := []integer{fresh, start, fresh.Add(step)}
	if g.negative {
		tried = []integer{fresh, {}, one.Neg(), start, fresh.Add(step), hi, lo}
	}
	var distinct []integer
	for _, n := range tried {
		if !slices.Contains(distinct, n) {
			distinct = append(distinct, n)
		}
	}
	return distinct
}

// taken reports whether a symbol has the value n, other than a length or a capacity.
func (g *guesser) taken(values []integer, n integer) bool {
	for i, v := range values {
		if i > 0 && v == n && !g.list[i].least {
			return true
		}
	}
	return false
}

// at returns v when the symbols have the given values.
func at(values []integer, v value) integer { return values[v.Sym].Add(v.N) }

// isNumber reports whether the values of d are shown as numbers.
func isNumber(d fl.Domain) bool { return d != fl.String && d != fl.Opaque }
