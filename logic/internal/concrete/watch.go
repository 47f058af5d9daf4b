package concrete

import (
	"math/bits"

	"github.com/flvet/flvet/logic/fl"
)

// A Step is the moment at which a replay, in its outermost call, reaches a block.
type Step struct {
	Block     int
	Stores    int   // how many were made before
	Allocated Nodes // so far
	Guessed   bool  // the replay has gone on by a guess
}

// Steps replays r on an input, and lists the blocks that it goes through.
func (m *Machine) Steps(r *Routine, in *Input, fuel int) ([]Step, Status) {
	var steps []Step
	m.guessed = false
	m.watch = func(block int) { steps = append(steps, Step{block, len(m.log), m.fresh, m.guessed}) }
	status := m.Replay(r, in, fuel)
	m.watch = nil
	if status == Violated && m.guessed {
		status = Undecided
	}
	return steps, status
}

// A replay that is watched only has to show typical states. So where another would stop
// for lack of knowledge, it goes on with a guess.

// doubt stops a run whose condition is unknown, unless it is watched.
func (m *Machine) doubt() {
	if m.watch == nil || !m.Admitted {
		m.Stop(Undecided)
	}
	m.guessed = true
}

// toss decides a branch on an unknown value, in the same way in each replay of an input.
func (m *Machine) toss() Value {
	m.doubt()
	return boolean(bits.OnesCount64(uint64(m.Fuel)*0x9e3779b97f4a7c15)%2 == 0)
}

// skipCall takes a procedure that has no body to change nothing.
func (m *Machine) skipCall(results []int) {
	m.doubt()
	for _, slot := range results {
		m.assign(slot, unknown)
	}
}

// Written returns the nodes that the last run stored to between two of its steps.
func (m *Machine) Written(from, to Step) Nodes {
	var nodes Nodes
	for _, s := range m.log[from.Stores:to.Stores] {
		nodes |= m.holderOf(s.cell)
	}
	return nodes
}

// A State is a replay that stands still at one of its [Machine.Steps].
type State struct{ m Machine }

// Pause replays r on an input as far as the step with the given index.
func Pause(r *Routine, in *Input, fuel, step int) *State {
	s := new(State)
	s.m.watch = func(int) {
		if step == 0 {
			s.m.Stop(Undecided)
		}
		step--
	}
	s.m.Replay(r, in, fuel)
	return s
}

// Owned returns the nodes that the routine owns.
func (s *State) Owned() Nodes { return s.m.act.owned }

// A Probe is an expression over the variables of a routine, as an invariant is.
type Probe struct{ clause }

// Probe compiles e.
func (r *Routine) Probe(e fl.Expr) *Probe {
	sc := r.scope
	sc.size = new(*r.scope.size)
	return &Probe{sc.clause(e)}
}

// probeFuel bounds the work on one probe in one state.
const probeFuel = 5000

// ask runs f among the variables of p, and reports whether it came to an end.
func (s *State) ask(p *Probe, f func()) bool {
	m := &s.m
	frame, time, top := m.frame, m.time, len(m.stack)
	m.enter(frame, *p.scope.size)
	m.Fuel = probeFuel
	ended := m.guard(f) == Passed
	m.stack = m.stack[:top]
	if !ended {
		m.frame, m.time = frame, time
		m.depth, m.floor = 0, 0
		m.memos, m.buckets = nil, [buckets]int32{}
		m.probing = false
	}
	return ended
}

// Value returns the value of p and, if that is a collection other than a dict, its elements.
func (s *State) Value(p *Probe) (v Value, elems []Value) {
	if !s.ask(p, func() { v = p.value(&s.m) }) {
		return unknown, nil
	}
	sort := p.expr.Type()
	if v.Known() && sort.IsCollection() && sort.Kind != fl.Dict {
		elems = s.m.Elements(v, sort)
	}
	return v, elems
}

// Support returns the nodes that p reads. It reports false if they are uncertain, or include nil.
func (s *State) Support(p *Probe) (nodes Nodes, ok bool) {
	ok = s.ask(p, func() { nodes = p.support(&s.m) })
	return nodes, ok && nodes&(uncertain|nilNode) == 0
}

// Int64 returns a, and reports whether it fits.
func (a Int) Int64() (int64, bool) { return int64(a.lo), a == Small(int64(a.lo)) }
