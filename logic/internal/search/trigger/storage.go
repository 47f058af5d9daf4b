package trigger

import (
	"github.com/flvet/flvet/logic/internal/kernel/encode"
	"github.com/flvet/flvet/logic/internal/kernel/term"
)

// storage advises on the laws of dicts, positions, tallies and sizes. Any law that is
// not listed applies wherever the term that it is about occurs.
func (g *guide) storage(a encode.Axiom) encode.Advice {
	switch a.Law {
	case encode.DictItem:
		return g.dictItem(a)
	case encode.SeqItem:
		return g.seqItem(a)
	case encode.Position:
		advice := on(a.About)
		advice.Nesting = g.nesting()
		return advice
	case encode.AgeOfItem:
		return on(a.About, a.Terms[0])
	case encode.TallyStep:
		advice := on(a.About, a.Terms[0])
		advice.Nesting = g.nesting()
		return advice
	case encode.TallyOfResult:
		k, j := a.Vars[len(a.Vars)-2], last(a.Vars)
		return on(g.t.Tally(k, a.About, j))
	case encode.SizeOfResult:
		return on(a.Terms[0])
	case encode.Counted:
		return on(a.About, g.t.Probe(last(a.Vars), a.About.Args[0]))
	case encode.Smaller:
		advice := on(a.About, a.Terms[0])
		advice.Omit = g.Depth == 0 // it takes an instance for each pair of sizes
		return advice
	}
	return on(a.About)
}

// dictItem reasons from a dict down to its operands, and from those up.
func (g *guide) dictItem(a encode.Axiom) encode.Advice {
	k := last(a.Vars)
	advice := on(g.t.RawItem(a.About, k))
	for _, operand := range a.Terms {
		advice.Triggers = append(advice.Triggers, []*Term{a.About, g.t.RawItem(operand, k)})
	}
	return advice
}

// seqItem does the same for a sequence, whose positions differ from its operands'.
func (g *guide) seqItem(a encode.Axiom) encode.Advice {
	t, q, i := g.t, a.About, last(a.Vars)
	advice := on(t.RawItem(q, i))
	advice.Triggers = append(advice.Triggers, []*Term{t.NewMark(indexMark, q, i)})
	term.Walk(func(x *Term) bool {
		if !encode.Is(x, encode.ItemOf) {
			return true
		}
		if c := offset(t, x.Args[1], i); c != nil {
			up := term.Axiom{Vars: a.Vars, Body: t.NewMark(indexMark, q, t.Arith(term.Sub, i, c)), Nesting: 2 * g.nesting()}
			up.Triggers = [][]*Term{{q, t.RawItem(x.Args[0], i)}}
			advice.Hints = append(advice.Hints, up)
		}
		return false
	}, a.Terms[0])
	return advice
}
