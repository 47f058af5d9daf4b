package concrete

import (
	"fmt"
	"slices"

	"github.com/flvet/flvet/logic/fl"
)

// operands returns the variables that c sets and the expressions that it uses.
func operands(c fl.Cmd) ([]fl.Var, []fl.Expr) {
	switch c := c.(type) {
	case fl.Assign:
		return c.Vars, c.Values
	case fl.Havoc:
		return []fl.Var{c.Var}, present(c.In)
	case fl.Load:
		return []fl.Var{c.Var}, present(c.Ptr, c.Index)
	case fl.Store:
		return nil, present(c.Ptr, c.Value, c.Index)
	case fl.Alloc:
		return []fl.Var{c.Var}, nil
	case fl.Free:
		return nil, []fl.Expr{c.X}
	case fl.Call:
		return c.Results, c.Args
	case fl.Assume:
		return nil, []fl.Expr{c.Cond}
	case fl.Assert:
		return nil, []fl.Expr{c.Cond}
	case fl.Disturb:
		return nil, nil
	}
	panic(fmt.Sprintf("concrete: unexpected command %T", c))
}

func present(es ...fl.Expr) []fl.Expr {
	return slices.DeleteFunc(es, func(e fl.Expr) bool { return e == nil })
}

func (sc scope) command(c fl.Cmd) func(*Machine) {
	sets, _ := operands(c)
	slots := sc.slots(sets)
	switch c := c.(type) {
	case fl.Assign:
		values := sc.values(c.Values)
		return func(m *Machine) { m.pop(slots, m.push(values)) }
	case fl.Havoc:
		return sc.havoc(c, slots[0])
	case fl.Load:
		return sc.load(c, slots[0])
	case fl.Store:
		return sc.store(c)
	case fl.Disturb:
		return func(*Machine) {} // to write nothing is one of the things that such code can do
	case fl.Alloc:
		t := sc.prog.types[c.Var.Sort.Node]
		return func(m *Machine) {
			m.trace(c.Site)
			before := m.fresh
			m.assign(slots[0], m.alloc(t).Value())
			m.act.owned |= m.fresh &^ before
			m.act.allocated |= m.fresh &^ before
		}
	case fl.Free:
		return sc.free(c)
	case fl.Call:
		values := sc.values(c.Args)
		return func(m *Machine) { m.call(c, sc.prog.Proc(c.Proc), values, slots) }
	case fl.Assume:
		cond := sc.condition(c.Cond, c.User)
		return func(m *Machine) {
			m.trace(c.Site)
			m.require(cond.holds(m))
		}
	case fl.Assert:
		return sc.assert(c)
	}
	panic(fmt.Sprintf("concrete: unexpected command %T", c))
}

// condition compiles e as a clause if it is an annotation, and else as a value.
func (sc scope) condition(e fl.Expr, annotation bool) *clause {
	c := sc.clause(e)
	if !annotation {
		c.support = nothing
	}
	return &c
}

func (sc scope) assert(c fl.Assert) func(*Machine) {
	cond := sc.condition(c.Cond, c.Message == "")
	f := Failure{Category: c.Category, Site: c.Site, Cause: Check, Expr: c.Cond, Message: c.Message, scope: sc}
	if c.Message == "" {
		f.Category, f.Cause = fl.CatAssert, False
	}
	return func(m *Machine) {
		m.trace(c.Site)
		holds, _ := cond.holds(m)
		if holds.False() && f.Category == fl.CatUnsupported {
			m.Stop(Undecided) // the commands no longer model the program, which may yet be right
		}
		if holds.False() {
			m.fail(f)
		}
		if !holds.Known() && f.Cause == Check {
			m.doubt()
		}
		m.Doubtful = m.Doubtful || !holds.Known()
	}
}

func (r *Routine) exit(e fl.Exit) func(*Machine) int {
	switch e := e.(type) {
	case fl.Goto:
		return func(*Machine) int { return e.Target }
	case fl.If:
		cond := r.scope.value(e.Cond)
		return func(m *Machine) int {
			m.trace(e.Site)
			v := cond(m)
			if !v.Known() {
				v = m.toss()
			}
			if v.True() {
				return e.Then
			}
			return e.Else
		}
	case fl.Return:
		values := r.scope.values(e.Values)
		return func(m *Machine) int {
			m.trace(e.Site)
			base := m.push(values)
			for i, slot := range r.results {
				m.set(slot, m.stack[base+i])
			}
			m.stack = m.stack[:base]
			m.finish(r, e.Site)
			return -1
		}
	}
	panic(fmt.Sprintf("concrete: unexpected exit %T", e))
}

// instance returns v, of sort from, as a value of the variable's sort to.
func (m *Machine) instance(v Value, from, to fl.Sort) Value {
	if from.Domain == fl.Generic {
		m.confine(v, to)
	}
	return v
}

// pop moves the values on the stack, from base on, to slots.
func (m *Machine) pop(slots []int, base int) {
	for i, slot := range slots {
		m.assign(slot, m.stack[base+i])
	}
	m.stack = m.stack[:base]
}

func (m *Machine) assign(slot int, v Value) {
	m.set(slot, v)
	if m.tracing() {
		m.written = append(m.written, slot)
	}
}

func (m *Machine) tracing() bool { return m.oracle == nil && m.act.caller == nil }

func (m *Machine) trace(s fl.Site) {
	if m.tracing() && s.Pos != 0 && (len(m.Path) == 0 || m.Path[len(m.Path)-1] != s.Pos) {
		m.Path = append(m.Path, s.Pos)
	}
}
