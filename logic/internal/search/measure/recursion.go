package measure

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
	"github.com/flvet/flvet/logic/internal/kernel/vc"
)

// A Choice has a measure for each procedure of a recursion.
type Choice map[fl.Name]vc.Measure

// The bounds on what is proposed for a recursion: measures of one part for each
// procedure, those of them that are paired, and choices for several procedures.
const maxCandidates, maxPaired, maxChoices = 10, 4, 16

// OfCycle returns some choices for the procedures of a recursion, the likeliest first. A
// procedure that has a written measure gets no other.
func OfCycle(ix *defs.Index, cycle []*defs.Proc) []Choice {
	choices := []Choice{{}}
	ranks := []int{0} // of each choice: how far down the procedures' lists it goes
	for _, p := range cycle {
		measures := ofProc(ix, p, cycle)
		var longer []Choice
		var deeper []int
		for rank := 0; rank < len(measures)+slices.Max(ranks) && (len(longer) < maxChoices || len(cycle) == 1); rank++ {
			for i, c := range choices {
				j := rank - ranks[i]
				if j >= 0 && j < len(measures) && c.admits(measures[j]) {
					longer, deeper = append(longer, c.with(p.Name, measures[j])), append(deeper, rank)
				}
			}
		}
		if choices, ranks = longer, deeper; len(choices) == 0 {
			return nil
		}
	}
	return choices
}

// admits reports whether m can be compared with the measures of c.
func (c Choice) admits(m vc.Measure) bool {
	for _, other := range c {
		if len(m) > 0 && len(other) > 0 && (m[0].Type().Kind != other[0].Type().Kind || m[0].Type().Elem != other[0].Type().Elem) {
			return false
		}
	}
	return true
}

func (c Choice) with(name fl.Name, m vc.Measure) Choice {
	more := Choice{name: m}
	for other, its := range c {
		more[other] = its
	}
	return more
}

// A Call is an edge of a recursion.
type Call struct{ From, To fl.Name }

// Ranked returns c with one more part, a constant that gets smaller at the given calls. It
// returns nil if they make a cycle.
func (c Choice) Ranked(calls []Call) Choice {
	rank := map[fl.Name]int{}
	for round, again := 0, true; again; round++ {
		if round > len(c) {
			return nil
		}
		again = false
		for _, call := range calls {
			if rank[call.From] <= rank[call.To] {
				rank[call.From], again = rank[call.To]+1, true
			}
		}
	}
	longest := 0
	for _, m := range c {
		longest = max(longest, len(m))
	}
	ranked := Choice{}
	for name, m := range c {
		padding := slices.Repeat(vc.Measure{fl.Num(0)}, longest-len(m))
		ranked[name] = slices.Concat(m, padding, vc.Measure{fl.Num(int64(rank[name]))})
	}
	return ranked
}

func ofProc(ix *defs.Index, p *defs.Proc, cycle []*defs.Proc) []vc.Measure {
	if len(p.Decreases) > 0 {
		return []vc.Measure{Written(p.Decreases)}
	}
	singles := atMost(maxCandidates, candidates(ix, p, cycle))
	var measures []vc.Measure
	for _, e := range singles {
		measures = append(measures, vc.Measure{e})
	}
	for i, first := range atMost(maxPaired, singles) {
		for j, second := range atMost(maxPaired, singles) {
			if i != j {
				measures = append(measures, vc.Measure{first, second})
			}
		}
	}
	if len(measures) == 0 {
		return []vc.Measure{nil} // the calls may never be made, or be ordered by a rank alone
	}
	return measures
}

func candidates(ix *defs.Index, p *defs.Proc, cycle []*defs.Proc) []fl.Expr {
	code := read(p.Blocks, 0, nil)
	moving := p.Params
	if len(cycle) == 1 {
		moving = changed(p, code.calls)
	}
	pre := fl.Conjoin(p.Pre)
	given := &stock{ix: ix}
	given.take(pre)
	var cursors, footprint []fl.Expr
	for _, v := range moving {
		if isNode(v.Sort) && !slices.ContainsFunc(given.shapes, func(shape fl.Apply) bool { return startsAt(ix, shape, v) }) {
			cursors = append(cursors, v)
		}
	}
	if ix.Recurses(pre) {
		footprint = []fl.Expr{unary(fl.Sp, pre)}
	}
	changesHeap := !p.Effects.None() || len(p.Effects.Lax) > 0
	varies := func(e fl.Expr) bool {
		vars := free(e)
		moves := slices.ContainsFunc(vars, func(v fl.Var) bool { return slices.Contains(moving, v) })
		closed := !slices.ContainsFunc(vars, func(v fl.Var) bool { return !slices.Contains(p.Params, v) })
		return closed && (moves || changesHeap && len(ix.Survey(e).Fields) > 0)
	}
	shapes := atMost(maxCandidates/2, usable(slices.Concat(footprint, given.supports(), given.around(cursors)), varies))
	numbers := usable(slices.Concat(code.numbers, sizes(ix, moving)), varies)
	all := slices.Concat(shapes, numbers)
	// A slice or an index that changes comes first, unless a node changes with it.
	if len(sizes(ix, moving)) > 0 && len(nodes(moving)) == 0 {
		all = slices.Concat(atMost(maxCandidates-len(shapes), numbers), all)
	}
	return usable(slices.Concat(all, given.terms, given.gaps()), varies)
}

func startsAt(ix *defs.Index, shape fl.Apply, v fl.Var) bool {
	root := rootOf(ix.Def(shape.Def))
	if root < 0 {
		return false
	}
	start, _ := shape.Args[root].(fl.Var)
	return start == v
}

// changed returns the parameters for which p may pass something else when it calls itself.
func changed(p *defs.Proc, calls []fl.Call) []fl.Var {
	var vars []fl.Var
	for i, v := range p.Params {
		other := func(c fl.Call) bool {
			if c.Proc != p.Name {
				return false
			}
			passed, _ := c.Args[i].(fl.Var)
			return passed != v
		}
		if slices.ContainsFunc(calls, other) {
			vars = append(vars, v)
		}
	}
	return vars
}
