package concrete

import (
	"slices"

	"github.com/flvet/flvet/internal/hook"
	"github.com/flvet/flvet/logic/fl"
)

// A lenient routine is one that a [Runner] calls. It owns every node and has no
// annotations. The clauses of its contract are only looked at.
type lenient struct {
	*Routine
	pre, post []observed
}

type observed struct {
	pos fl.Pos
	clause
}

// lenient returns the named procedure, or nil if it has no body.
func (r *Runner) lenient(name fl.Name) *lenient {
	l, ok := r.compiled[name]
	if proc := r.procs[name]; !ok && proc != nil && len(proc.Blocks) > 0 {
		l = r.relax(proc)
		r.compiled[name] = l
	}
	return l
}

func (r *Runner) relax(proc *fl.Proc) *lenient {
	bare := *proc
	bare.Pre, bare.Post, bare.Mode = nil, nil, fl.Heapless
	l := &lenient{Routine: r.program.Compile(&bare)}
	atReturn := l.scope
	atReturn.atEntry = true
	for _, c := range proc.Pre {
		l.pre = append(l.pre, observed{c.Pos, l.scope.clause(c.Expr)})
	}
	for _, c := range proc.Post {
		l.post = append(l.post, observed{c.Pos, atReturn.clause(c.Expr)})
	}
	for i, b := range proc.Blocks {
		l.blocks[i].loop = nil
		for j := range b.Cmds {
			l.blocks[i].cmds[j] = r.command(l.scope, b.Cmds[j:], l.blocks[i].cmds[j])
		}
	}
	return l
}

// command returns what a runner does for the first of cmds, which a machine runs strictly.
func (r *Runner) command(sc scope, cmds []fl.Cmd, strictly func(*Machine)) func(*Machine) {
	noting := func(ptr fl.Expr, f fl.Field, stores bool) func(*Machine) {
		at := sc.value(ptr)
		return func(m *Machine) {
			node := singleton(at(m))
			if !f.IsStorage() {
				r.touched |= node
			}
			if stores {
				r.stored |= node
			}
			strictly(m)
		}
	}
	switch c := cmds[0].(type) {
	case fl.Load:
		return noting(c.Ptr, c.Field, false)
	case fl.Store:
		return noting(c.Ptr, c.Field, true)
	case fl.Havoc:
		return r.havoc(sc, c, cmds[1:])
	case fl.Call:
		return r.call(sc, c)
	case fl.Assume, fl.Free:
		return func(*Machine) {}
	case fl.Assert:
		if c.Message == "" {
			return func(*Machine) {}
		}
	}
	return strictly
}

// throws is how often a value is chosen before the assumptions about it are given up.
const throws = 40

// havoc chooses a value that meets the assumptions at the start of rest.
func (r *Runner) havoc(sc scope, c fl.Havoc, rest []fl.Cmd) func(*Machine) {
	slot, exact := sc.slots([]fl.Var{c.Var})[0], c.Free
	if c.In != nil {
		c.Free = true
		return sc.havoc(c, slot)
	}
	var assumed []valueFunc
	for _, next := range rest {
		a, ok := next.(fl.Assume)
		if !ok {
			break
		}
		assumed = append(assumed, sc.value(a.Cond))
	}
	place := r.program.Place(c.Var.Name, c.Var.Sort)
	return func(m *Machine) {
		m.guessed = m.guessed || !exact && !c.NonZero
		for i := range throws {
			v := r.open(place, i)
			if c.NonZero && isZero(v) {
				v = Value{N: Small(1)}
			}
			m.assign(slot, v)
			if !slices.ContainsFunc(assumed, func(holds valueFunc) bool { return holds(m).False() }) {
				return
			}
		}
		m.guessed = true
	}
}

func (r *Runner) call(sc scope, c fl.Call) func(*Machine) {
	args, slots := sc.values(c.Args), sc.slots(c.Results)
	return func(m *Machine) {
		callee := r.lenient(c.Proc)
		if callee == nil || m.act.depth > maxDepth {
			m.Stop(Undecided)
		}
		results := r.activate(callee, m.push(args))
		for i, slot := range slots {
			m.assign(slot, results[i])
		}
	}
}

// activate runs l on the arguments that are on the stack from base on, and returns its results.
func (r *Runner) activate(l *lenient, base int) (results []Value) {
	m := &r.m
	caller, frame, touched, before := m.act, m.frame, r.touched, m.fresh
	m.begin(l.Routine, base)
	// With no caller, a fault at any depth is the run's.
	m.act, r.touched = &activation{depth: caller.depth + 1, entry: m.time, owned: ^nilNode}, 0
	truths := r.observe(nil, l.pre)
	m.execute(l.Routine)
	truths = r.observe(truths, l.post)
	r.outcome.Calls = append(r.outcome.Calls, hook.Call{Proc: l.Proc.Name, Clauses: truths, Touched: hook.Nodes(r.touched & before)})
	for _, slot := range l.results {
		results = append(results, m.stack[base+slot])
	}
	m.act, m.frame, m.stack = caller, frame, m.stack[:base]
	r.touched |= touched
	return results
}

// observe appends the values of the wanted clauses. One that is unknown does not hold.
func (r *Runner) observe(truths []hook.Truth, clauses []observed) []hook.Truth {
	m := &r.m
	frame, time, top, fuel := m.frame, m.time, len(m.stack), m.Fuel
	for i := range clauses {
		c := &clauses[i]
		if r.wanted == nil || !r.wanted(c.pos) {
			continue
		}
		t := hook.Truth{Pos: c.pos}
		m.Fuel = clauseFuel
		status := m.guard(func() {
			v, reads := c.holds(m)
			t.Holds, t.Reads = v.True(), hook.Nodes(reads)
		})
		if status != Passed {
			r.forget()
		}
		m.frame, m.time, m.stack = frame, time, m.stack[:top]
		truths = append(truths, t)
	}
	m.Fuel = fuel
	return truths
}
