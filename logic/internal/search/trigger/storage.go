package trigger

import (
	"slices"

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
		if encode.Is(a.About, encode.BagOf) && g.Depth > 0 { // equal bags come from sequences of equal length
			return on(a.About)
		}
		return on(a.Terms[0])
	case encode.Extension:
		advice := on(a.About)
		if a.About.Args[0].Sort == term.IntSet && g.t.Survey.Intervals {
			advice.Hints = []term.Axiom{wherever(a.About, g.t.Or(a.About, g.t.NewMark(differenceMark, a.Terms[0])))}
		}
		return advice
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

// descents bounds the way down from a sequence to its parts, which has no end if it equals one of them.
const descents = 12

// seqItem does the same for a sequence, whose positions differ from its operands'.
func (g *guide) seqItem(a encode.Axiom) encode.Advice {
	t, q, i := g.t, a.About, last(a.Vars)
	advice := on(t.RawItem(q, i))
	advice.Triggers = append(advice.Triggers, []*Term{t.NewMark(indexMark, q, i)})
	advice.Nesting = descents * g.nesting()
	if t.Survey.Tallies && !t.Survey.Members && g.Depth == 0 {
		return advice // the sequence is likely there only to be counted, which takes none of its items
	}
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

// compare returns the hint to find out whether two applications of one symbol have equal
// collections as arguments. No goal asks that, but only it makes their values equal.
func (g *guide) compare(app *Term) []term.Axiom {
	takes := encode.Is(app, encode.DefValue) || encode.Is(app, encode.BagOf) || encode.Is(app, encode.Packed)
	i := slices.IndexFunc(app.Args, func(x *Term) bool { return x.Sort > term.Ref })
	if !takes || i < 0 || g.Depth == 0 || !g.t.Survey.Positions {
		return nil
	}
	t, a := g.t, app.Args[i]
	b := t.Var(a.Sort)
	args := slices.Clone(app.Args)
	args[i] = b
	decide := t.Ite(t.Equal(a, b), t.NewMark(sameMark, a, b), t.NewMark(differentMark, a, b))
	trigger := []*Term{app, t.App(app.Fn, args...)}
	return []term.Axiom{{Vars: append(slices.Clip(app.Args), b), Body: decide, Triggers: [][]*Term{trigger}, Nesting: 2 * g.nesting()}}
}
