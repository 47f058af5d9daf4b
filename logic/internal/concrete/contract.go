package concrete

import "github.com/flvet/flvet/logic/fl"

// A Cause says in what way a check failed.
type Cause uint8

// The causes.
const (
	False     Cause = iota // the clause Expr is false, or reads nil
	Check                  // Expr, a check made by the front end, is false
	NilAccess              // the pointer Expr is nil
	Unowned                // the pointer or set Expr holds Nodes, which are not owned
	Overreach              // the clause Expr reads Nodes, which are not owned
	Leak                   // Nodes are owned and not handed back
	Repeats                // a loop, or a call of Callee, has come back to an earlier state
)

// A Failure is a broken check.
type Failure struct {
	Category fl.Category
	Site     fl.Site
	Cause    Cause
	Expr     fl.Expr
	Nodes    Nodes
	Returned bool    // the routine's results are set
	Message  string  // of a Check
	Callee   fl.Name // whose precondition failed, or that repeats

	scope scope
}

// An activation is a call under way.
type activation struct {
	caller    *activation
	depth     int
	entry     int // the time at which it began
	owned     Nodes
	allocated Nodes // by its own commands

	routine *Routine
	began   moment  // with the arguments
	site    fl.Site // in the outermost call: of the call that led here
	timed   bool    // the outermost call does not end unless this one does, and claims to
}

// holds says whether c is true with no nil in its support, and returns that
// support unless c is false.
func (c *clause) holds(m *Machine) (Value, Nodes) {
	v := c.value(m)
	if v.False() {
		return v, 0
	}
	s := c.support(m)
	switch {
	case s&nilNode != 0:
		return falseValue, 0
	case s&uncertain != 0:
		return unknown, s
	}
	return v, s
}

// require goes on only if a condition holds, and returns its support.
func (m *Machine) require(holds Value, support Nodes) Nodes {
	switch {
	case holds.False():
		m.Stop(Rejected)
	case !holds.Known():
		m.doubt()
	}
	return support
}

// fail ends the run. A fault inside a callee says nothing about the caller.
func (m *Machine) fail(f Failure) {
	if m.act.caller != nil {
		m.Stop(Undecided)
	}
	if f.scope.prog == nil {
		f.scope = m.routine.scope
	}
	m.Failure = f
	m.Stop(Violated)
}

// check fails, with f's category and site, if c is false or its support is not
// within allowed. It returns the support, and whether c is known to hold.
func (m *Machine) check(c *clause, allowed Nodes, f Failure) (Nodes, bool) {
	holds, s := c.holds(m)
	f.Expr, f.scope = c.expr, c.scope
	if holds.False() {
		m.fail(f)
	}
	if f.Nodes = s &^ allowed &^ uncertain; f.Nodes != 0 {
		f.Cause = Overreach
		m.fail(f)
	}
	if s&uncertain != 0 {
		m.Stop(Undecided)
	}
	m.Doubtful = m.Doubtful || !holds.Known()
	return s, holds.Known()
}

func (m *Machine) access(site fl.Site, ptr fl.Expr, nodes Nodes) {
	m.trace(site)
	switch {
	case nodes&uncertain != 0:
		m.Stop(Undecided)
	case nodes&nilNode != 0:
		m.fail(Failure{Category: fl.CatNil, Site: site, Cause: NilAccess, Expr: ptr})
	case nodes&^m.act.owned != 0:
		m.fail(Failure{Category: fl.CatAccess, Site: site, Cause: Unowned, Expr: ptr, Nodes: nodes &^ m.act.owned})
	}
}

// begin makes a frame for r, whose arguments are on the stack from base on.
func (m *Machine) begin(r *Routine, base int) {
	m.stack = append(m.stack, m.stack[base:]...)
	m.enter(base, *r.scope.size)
}

func (m *Machine) start() {
	r := m.routine
	m.act = &activation{routine: r, timed: r.Proc.Terminates && m.watch == nil}
	m.begin(r, 0)
	if r.lemma {
		m.require(r.pre.value(m), 0)
		m.Admitted = true
		v := r.post.value(m)
		if v.False() {
			m.fail(Failure{Category: fl.CatLemma, Site: fl.Site{Pos: r.Proc.Pos}, Expr: r.post.expr})
		}
		m.require(v, 0)
		return
	}
	m.Given = m.require(r.pre.holds(m))
	m.act.owned, m.Admitted = m.Given, true
	m.execute(r)
}

func (m *Machine) execute(r *Routine) {
	if len(r.blocks) == 0 {
		m.Stop(Undecided)
	}
	var rounds rounds
	if m.act.timed {
		m.enterTimed(r)
	}
	for at := 0; at >= 0; {
		b := &r.blocks[at]
		m.Spend(1 + len(b.cmds)/2)
		if m.watch != nil && m.act.caller == nil {
			m.watch(at)
		}
		if l := b.loop; l != nil {
			m.check(&l.inv, m.act.owned, Failure{Category: fl.CatInv, Site: fl.Site{Pos: l.pos}})
			if m.act.timed {
				m.goRound(r, at, &rounds)
			}
		}
		for _, c := range b.cmds {
			c(m)
		}
		at = b.exit(m)
	}
}

// finish checks the postcondition, and leaves owned what is handed back.
func (m *Machine) finish(r *Routine, site fl.Site) {
	f := Failure{Category: fl.CatPost, Site: site, Returned: true}
	if r.Proc.Mode == fl.Heapless {
		m.check(&r.post, ^Nodes(0), f)
		m.act.owned = 0
		return
	}
	s, _ := m.check(&r.post, m.act.owned, f)
	if r.readOnly {
		return
	}
	if f.Nodes = m.leaked(r, m.act.owned&^s&^m.act.allocated); f.Nodes != 0 && r.Proc.Mode == fl.Exact {
		f.Category, f.Cause = fl.CatLeak, Leak
		m.fail(f)
	}
	m.act.owned = s
}

func (m *Machine) call(c fl.Call, r *Routine, args []valueFunc, results []int) {
	m.trace(c.Site)
	caller, frame := m.act, m.frame
	if r == nil || caller.depth > maxDepth {
		m.Stop(Undecided)
	}
	if m.watch != nil && len(r.blocks) == 0 {
		m.skipCall(results)
		return
	}
	base := m.push(args)
	m.begin(r, base)
	// The precondition is the caller's duty, but Old in it means now.
	callee := &activation{caller: caller.caller, depth: caller.depth + 1, entry: m.time, owned: caller.owned}
	m.act = callee
	given, known := m.check(&r.pre, caller.owned, Failure{Category: fl.CatPre, Site: c.Site, Callee: c.Proc})
	if !known {
		m.Stop(Undecided)
	}
	callee.caller, callee.owned = caller, given
	m.timeCall(callee, r, c.Site)
	m.execute(r)
	m.act, m.frame = caller, frame
	caller.owned = caller.owned&^given | callee.owned
	for i, slot := range results {
		m.assign(slot, m.instance(m.stack[base+r.results[i]], r.Proc.Results[i].Sort, c.Results[i].Sort))
	}
	m.stack = m.stack[:base]
}
