package concrete

import (
	"fmt"

	"github.com/flvet/flvet/logic/fl"
)

// operands returns the variables that c sets and the expressions that it uses.
func operands(c fl.Cmd) ([]fl.Var, []fl.Expr) {
	switch c := c.(type) {
	case fl.Assign:
		return c.Vars, c.Values
	case fl.Havoc:
		return []fl.Var{c.Var}, nil
	case fl.Load:
		return []fl.Var{c.Var}, []fl.Expr{c.Ptr}
	case fl.Store:
		return nil, []fl.Expr{c.Ptr, c.Value}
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
	}
	panic(fmt.Sprintf("concrete: unexpected command %T", c))
}

func (sc scope) command(c fl.Cmd) func(*Machine) {
	sets, uses := operands(c)
	slots, values := sc.slots(sets), sc.values(uses)
	switch c := c.(type) {
	case fl.Assign:
		return func(m *Machine) { m.pop(slots, m.push(values)) }
	case fl.Havoc:
		v := unknown
		if c.NonZero {
			v = nonZero
		}
		return func(m *Machine) { m.assign(slots[0], v) }
	case fl.Load:
		f := sc.prog.member(c.Field.Owner, c.Field.Name)
		return func(m *Machine) {
			ptr := values[0](m)
			m.access(c.Site, c.Ptr, singleton(ptr))
			m.assign(slots[0], m.instance(m.read(ptr, f), c.Field.Sort, c.Var.Sort))
		}
	case fl.Store:
		f := sc.prog.member(c.Field.Owner, c.Field.Name)
		return func(m *Machine) {
			ptr := values[0](m)
			m.access(c.Site, c.Ptr, singleton(ptr))
			cell := m.cell(ptr, f)
			if cell < 0 {
				m.Stop(Undecided)
			}
			m.write(cell, values[1](m))
		}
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
		return func(m *Machine) {
			v := values[0](m)
			nodes := v.nodes()
			if !v.Known() || c.X.Type().Kind == fl.Ref {
				nodes = singleton(v)
			}
			m.access(c.Site, c.X, nodes)
			m.act.owned &^= nodes
		}
	case fl.Call:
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
			m.Stop(Undecided)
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
				m.Stop(Undecided)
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
