package concrete

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
)

// A run is deterministic but for its choices. So if it comes back to a state without having
// made one, it does so for ever. Nodes that it allocated meanwhile do not count, since nothing
// of the old state leads to them. Nor do the variables that steer nothing, such as a count.

// A moment is what is needed to tell whether a run has come back.
type moment struct {
	values  []Value // of the variables that steer
	stores  int
	fresh   Nodes
	choices int
}

func (m *Machine) now(slots []int) moment {
	values := make([]Value, len(slots))
	for i, slot := range slots {
		values[i] = m.stack[m.frame+slot]
	}
	return moment{values, len(m.log), m.fresh, len(m.choices)}
}

// isBack reports whether the state is that of an earlier moment.
func (m *Machine) isBack(then moment, slots []int) bool {
	if then.choices != len(m.choices) {
		return false
	}
	for i, slot := range slots {
		if !m.identical(then.values[i], m.stack[m.frame+slot]) {
			return false
		}
	}
	stores := m.log[then.stores:]
	m.Spend(len(stores) / 4)
	for i, s := range stores {
		first := !slices.ContainsFunc(stores[:i], func(earlier store) bool { return earlier.cell == s.cell })
		if first && !m.identical(s.before, m.current[s.cell]) && m.holderOf(s.cell)&(m.fresh&^then.fresh) == 0 {
			return false
		}
	}
	return true
}

// identical reports whether two values are the same whatever the symbols stand for. Two that are
// unknown will do, since a run stops if it depends on one.
func (m *Machine) identical(a, b Value) bool {
	settled := func(v Value) Value {
		if v.Sym == pending {
			return m.initial[v.N.lo]
		}
		return v
	}
	return settled(a) == settled(b)
}

// rounds holds, by the head of each loop of a call, an earlier visit. It is renewed after twice as
// many visits each time, so a cycle of any length is found (Brent's method).
type rounds map[int]*round

type round struct {
	moment
	visits int
}

// goRound fails if the loop at head is in a state that it has been in.
func (m *Machine) goRound(r *Routine, head int, all *rounds) {
	if *all == nil {
		*all = rounds{}
	}
	last := (*all)[head]
	if last == nil {
		last = new(round)
		(*all)[head] = last
	}
	if last.visits > 0 && m.isBack(last.moment, r.steering()) {
		l := r.Proc.Blocks[head].Loop
		m.failForever(fl.Site{Pos: l.Pos, Via: l.Via}, fl.Name{})
	}
	if last.visits++; last.visits&(last.visits-1) == 0 {
		last.moment = m.now(r.steering())
	}
}

// timeCall finds out whether the outermost call answers for the end of a callee. One that
// claims to end answers for itself, unless it leads back.
func (m *Machine) timeCall(a *activation, r *Routine, site fl.Site) {
	a.routine, a.site = r, site
	if a.caller.caller != nil {
		a.site = a.caller.site
	}
	a.timed = a.caller.timed && (!r.Proc.Terminates || r.scope.prog.leadsTo(r, m.routine, map[*Routine]bool{}))
}

// enterTimed fails if a call begins as one that it lies in did.
func (m *Machine) enterTimed(r *Routine) {
	params := slices.DeleteFunc(slices.Clone(r.steering()), func(slot int) bool { return slot >= len(r.Params) })
	for outer := m.act.caller; outer != nil; outer = outer.caller {
		if outer.routine == r && m.isBack(outer.began, params) {
			m.failForever(m.act.site, r.Proc.Name)
		}
	}
	m.act.began = m.now(params)
}

// failForever ends the run, with the failure at the place in the outermost call that leads to it.
func (m *Machine) failForever(site fl.Site, callee fl.Name) {
	inner := m.act
	for ; m.act.caller != nil; m.act = m.act.caller {
		if m.act.caller.caller != nil || callee == m.act.routine.Proc.Name {
			continue
		}
		pkg := m.routine.Proc.Name.Pkg
		site = fl.Site{Pos: m.act.site.Pos, Via: inner.routine.Proc.Name.From(pkg)}
		if inner.routine != m.act.routine {
			site.Via += ", by way of " + m.act.routine.Proc.Name.From(pkg)
		}
	}
	m.frame = 0
	m.fail(Failure{Category: fl.CatEndless, Site: site, Cause: Repeats, Callee: callee})
}

// leadsTo reports whether r is to, or calls a routine that leads to it.
func (p *Program) leadsTo(r, to *Routine, seen map[*Routine]bool) bool {
	if r == nil || r.Proc == to.Proc || seen[r] {
		return r != nil && r.Proc == to.Proc
	}
	seen[r] = true
	for _, b := range r.Proc.Blocks {
		for _, c := range b.Cmds {
			if call, ok := c.(fl.Call); ok && p.leadsTo(p.Proc(call.Proc), to, seen) {
				return true
			}
		}
	}
	return false
}

// steer returns the slots of the variables on which the course of r can depend: all but
// those that go only into results, invariants and the front end's assumptions.
func (r *Routine) steer() []int {
	steers := map[fl.Var]bool{}
	note := func(es ...fl.Expr) {
		for _, e := range es {
			fl.Walk(e, func(e fl.Expr) {
				if v, ok := e.(fl.Var); ok {
					steers[v] = true
				}
			})
		}
	}
	for n := -1; n < len(steers); {
		n = len(steers)
		for _, b := range r.Proc.Blocks {
			for _, c := range b.Cmds {
				note(steeredBy(c, steers)...)
			}
			if branch, ok := b.Exit.(fl.If); ok {
				note(branch.Cond)
			}
		}
	}
	var slots []int
	for v, slot := range r.scope.locals {
		if steers[v] {
			slots = append(slots, slot)
		}
	}
	slices.Sort(slots)
	return slots
}

// steeredBy returns the operands of c that matter, given the variables that do.
func steeredBy(c fl.Cmd, steers map[fl.Var]bool) []fl.Expr {
	_, all := operands(c)
	switch c := c.(type) {
	case fl.Assume:
		if !c.User {
			return nil
		}
	case fl.Assign:
		var values []fl.Expr
		for i, v := range c.Vars {
			if steers[v] {
				values = append(values, c.Values[i])
			}
		}
		return values
	}
	return all
}

// holderOf returns the node that has a cell.
func (h *heap) holderOf(cell int) Nodes {
	holder := 0 // the last node whose cells begin no later than that one
	for r, o := range h.objects {
		if o.typ != nil && o.base <= cell && (holder == 0 || o.base >= h.objects[holder].base) {
			holder = r
		}
	}
	return Ref(holder).set()
}
