package measure

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/concrete"
	"github.com/flvet/flvet/logic/internal/kernel/vc"
	"github.com/flvet/flvet/logic/internal/search/invariant"
)

// The bounds on what is seen of a loop.
const (
	maxExamples = 80
	maxTurns    = 40
	turnsOfOne  = 5 // example
)

// runs holds some iterations of a loop, after each of which it went on.
type runs struct {
	routine       *concrete.Routine
	before, after []*concrete.State
	turns         int
}

func observe(l *loop, goesOn fl.Expr, examples invariant.Examples) *runs {
	r := &runs{routine: examples.Routine}
	guard := r.routine.Probe(goesOn)
	m, tried := new(concrete.Machine), 0
	for in := range examples.Inputs {
		steps, _ := m.Steps(r.routine, in, examples.Fuel)
		pause := func(step int) *concrete.State { return concrete.Pause(r.routine, in, examples.Fuel, step) }
		var last *concrete.State
		visits := 0
		for i, step := range steps {
			if !l.body[step.Block] {
				last = nil
			}
			if step.Block != l.head || visits > turnsOfOne {
				continue
			}
			now := pause(i)
			if again, _ := now.Value(guard); last != nil && again.True() {
				r.before, r.after = append(r.before, last), append(r.after, now)
				r.turns++
			}
			last = now
			visits++
		}
		if tried++; tried == maxExamples || r.turns >= maxTurns {
			break
		}
	}
	return r
}

// A change is what an iteration does to a candidate.
type change uint8

const (
	unknown change = iota
	shrinks
	stays
	grows // or changes in a way that no measure may
)

func (r *runs) changes(e fl.Expr) []change {
	probe := r.routine.Probe(e)
	changes := make([]change, r.turns)
	for i := range changes {
		was, elems := r.before[i].Value(probe)
		is, rest := r.after[i].Value(probe)
		switch {
		case !was.Known() || !is.Known():
		case e.Type().IsCollection():
			changes[i] = compareParts(rest, elems)
		case is.N == was.N:
			changes[i] = stays
		case is.N.Less(was.N) && !was.N.Less(concrete.Int{}):
			changes[i] = shrinks
		default:
			changes[i] = grows
		}
	}
	return changes
}

func compareParts(now, before []concrete.Value) change {
	switch {
	case slices.ContainsFunc(now, func(x concrete.Value) bool { return !slices.Contains(before, x) }):
		return grows
	case slices.ContainsFunc(before, func(x concrete.Value) bool { return !slices.Contains(now, x) }), len(now) < len(before):
		return shrinks
	}
	return stays
}

// A trend is a candidate with its changes.
type trend struct {
	expr    fl.Expr
	changes []change
}

// The bounds on tuples: their parts, and their number.
const maxParts, maxTuples = 3, 4

// choose returns the candidates that always get smaller, then tuples that do, and then the
// candidates whose values are never known.
func (r *runs) choose(candidates []fl.Expr) []vc.Measure {
	var singles, unseen []vc.Measure
	var others []trend
	for _, e := range candidates {
		switch changes := r.changes(e); {
		case slices.Contains(changes, stays) || slices.Contains(changes, grows):
			others = append(others, trend{e, changes})
		case slices.Contains(changes, shrinks):
			singles = append(singles, vc.Measure{e})
		default:
			unseen = append(unseen, vc.Measure{e})
		}
	}
	open := make([]int, r.turns)
	for i := range open {
		open[i] = i
	}
	return slices.Concat(atMost(maxSingles, singles), tuples(others, open, maxParts), atMost(maxSingles, unseen))
}

// tuples returns some measures of at most so many parts that get smaller in the open iterations.
func tuples(trends []trend, open []int, parts int) []vc.Measure {
	var found []vc.Measure
	for _, t := range trends {
		if parts == 0 || len(found) >= maxTuples {
			break
		}
		rest := slices.DeleteFunc(slices.Clone(open), func(i int) bool { return t.changes[i] == shrinks })
		switch {
		case len(rest) == len(open) || slices.ContainsFunc(rest, func(i int) bool { return t.changes[i] != stays }):
		case len(rest) == 0:
			found = append(found, vc.Measure{t.expr})
		default:
			for _, tail := range atMost(2, tuples(trends, rest, parts-1)) {
				found = append(found, slices.Concat(vc.Measure{t.expr}, tail))
			}
		}
	}
	return atMost(maxTuples, found)
}
