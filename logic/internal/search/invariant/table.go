package invariant

import (
	"math"
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/concrete"
)

// The bounds on the states of one loop.
const (
	maxStates = 200
	maxVisits = 6  // of one run of the loop
	minLater  = 20 // states of longer runs, below which a loop is starved
	maxBrief  = 16 // runs with one visit, and again with two; more would crowd out the longer ones
)

// A state is one visit to a loop's head.
type state struct {
	*concrete.State
	first   int            // the index of the state with which this run of the loop began
	touched concrete.Nodes // what this run of the loop writes or allocates, earlier or later
}

// A table evaluates expressions in the states of a loop.
type table struct {
	routine *concrete.Routine
	states  []state
	columns map[string]column
	guessed bool               // some replay had to guess
	runs    [maxVisits + 1]int // by the number of their visits
}

// A cell is a value in one state. The elements of a set or bag are in order.
type cell struct {
	known bool
	n     int64
	elems []int64
}

// A column has a cell for each state.
type column []cell

func (c cell) equal(d cell) bool {
	return c.known && d.known && c.n == d.n && slices.Equal(c.elems, d.elems)
}

func (c cell) isTrue() bool { return c.known && c.n != 0 }

func (c column) equal(d column) bool { return slices.EqualFunc(c, d, cell.equal) }

func (c column) known() bool { return !slices.ContainsFunc(c, func(c cell) bool { return !c.known }) }

// observe fills the loops' tables. It reports false if an example breaks the contract.
// A state that a replay got to by guessing may hold unknown values, so such states are
// taken only for a loop that hardly goes round without.
func observe(loops []*loop, examples Examples) bool {
	if !replay(loops, examples, false) {
		return false
	}
	starved := filter(loops, func(l *loop) bool { return l.guessed && len(l.states)-l.runs[1]-2*l.runs[2] < minLater })
	return replay(starved, examples, true)
}

func replay(loops []*loop, examples Examples, guessing bool) bool {
	for _, l := range loops {
		l.table = table{routine: examples.Routine, columns: map[string]column{}}
	}
	m := new(concrete.Machine)
	for in := range examples.Inputs {
		if !slices.ContainsFunc(loops, func(l *loop) bool { return len(l.states) < maxStates }) {
			break
		}
		steps, status := m.Steps(examples.Routine, in, examples.Fuel)
		if status == concrete.Violated {
			return false
		}
		if status == concrete.Rejected {
			continue
		}
		first := slices.IndexFunc(steps, func(s concrete.Step) bool { return s.Guessed })
		if first >= 0 && !guessing {
			steps = steps[:first]
		}
		for _, l := range loops {
			l.guessed = l.guessed || first >= 0
			l.record(m, steps, func(step int) *concrete.State { return concrete.Pause(examples.Routine, in, examples.Fuel, step) })
		}
	}
	return true
}

// record adds the states that the last replay of m had at the loop's head.
func (l *loop) record(m *concrete.Machine, steps []concrete.Step, pause func(step int) *concrete.State) {
	for start := 0; start < len(steps) && len(l.states) < maxStates; start++ {
		if steps[start].Block != l.head {
			continue
		}
		var visits []int
		end := start
		for ; end < len(steps) && l.body[steps[end].Block]; end++ {
			if steps[end].Block == l.head {
				visits = append(visits, end)
			}
		}
		if len(visits) > maxVisits {
			visits = append(visits[:maxVisits-1], visits[len(visits)-1])
		}
		if len(visits) <= 2 && l.runs[len(visits)] == maxBrief {
			start = end
			continue
		}
		l.runs[len(visits)]++
		before, after := steps[start], steps[min(end, len(steps)-1)]
		touched := m.Written(before, after) | after.Allocated&^before.Allocated
		first := len(l.states)
		for _, visit := range visits {
			l.states = append(l.states, state{pause(visit), first, touched})
		}
		start = end
	}
}

// column returns the values of e.
func (t *table) column(e fl.Expr) column {
	k := key(e)
	if c, ok := t.columns[k]; ok {
		return c
	}
	probe, kind := t.routine.Probe(e), e.Type().Kind
	c := make(column, len(t.states))
	for i, s := range t.states {
		v, elems := s.Value(probe)
		c[i] = newCell(v, elems, kind)
	}
	t.columns[k] = c
	return c
}

func newCell(v concrete.Value, elems []concrete.Value, kind fl.Kind) cell {
	c := cell{known: v.Known() && kind != fl.Dict}
	if kind < fl.Set {
		c.n = number(v)
		return c
	}
	for _, x := range elems {
		c.elems = append(c.elems, number(x))
	}
	if kind != fl.Seq {
		slices.Sort(c.elems)
	}
	if kind == fl.Set {
		c.elems = slices.Compact(c.elems)
	}
	return c
}

// number takes what lies beyond 64 bits, as inf does, for the nearest that does not.
func number(v concrete.Value) int64 {
	n, fits := v.N.Int64()
	switch {
	case fits:
		return n
	case v.N.Less(concrete.Int{}):
		return math.MinInt64
	}
	return math.MaxInt64
}

// always reports whether there are states, and e is true in all of them.
func (t *table) always(e fl.Expr) bool {
	probe := t.routine.Probe(e)
	for _, s := range t.states {
		if v, _ := s.Value(probe); !v.True() {
			return false
		}
	}
	return len(t.states) > 0
}

// sometimes reports whether e is true in some state.
func (t *table) sometimes(e fl.Expr) bool { return slices.ContainsFunc(t.column(e), cell.isTrue) }

// supports returns what e reads in each state, or nil if that is not always a set of owned nodes.
func (t *table) supports(e fl.Expr) []concrete.Nodes {
	probe := t.routine.Probe(e)
	all := make([]concrete.Nodes, len(t.states))
	for i, s := range t.states {
		nodes, ok := s.Support(probe)
		if !ok || nodes&^s.Owned() != 0 {
			return nil
		}
		all[i] = nodes
	}
	return all
}

// atEntry reports whether test holds of each state with which a run of the loop begins.
func (t *table) atEntry(test func(state int) bool) bool {
	for i, s := range t.states {
		if s.first == i && !test(i) {
			return false
		}
	}
	return true
}
