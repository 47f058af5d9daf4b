package encode

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
	"github.com/flvet/flvet/logic/internal/kernel/term"
)

// A recursive definition has these symbols in each heap. All but the first are
// shared by the definitions of one walk.
const (
	value   role = "def"
	support role = "sp"
	ends    role = "ends"
	// call stands for ends in the body of an unfolding, until that is known to be
	// a plain unfolding or a step of induction.
	call role = "call"
)

type symbol struct {
	role   role
	def    *defs.Def
	heap   *Heap
	staged bool // it is an approximation from below; see [Theory.Steps]
}

// symbol applies a symbol of d to a full list of d's arguments.
func (t *Theory) symbol(r role, d *defs.Def, h *Heap, args []*Term) *Term {
	if w := t.Walks.of[d]; r != value {
		if r == support {
			w = w.Support()
		}
		args, d = pick(args, t.Walks.kept[d]), w.leader
	}
	return t.App(t.function(symbol{role: r, def: d, heap: h}), args...)
}

func pick[T any](xs []T, keep []bool) []T {
	var kept []T
	for i, x := range xs {
		if keep[i] {
			kept = append(kept, x)
		}
	}
	return kept
}

// params returns the parameters of s, whether the recursion steps through each,
// and the fields that s depends on.
func (t *Theory) params(s symbol) (params []fl.Var, steps []bool, fields []fl.Field) {
	if s.role == value {
		return s.def.Params, s.def.Steps, s.def.Reads
	}
	kept := t.Walks.kept[s.def]
	return pick(s.def.Params, kept), pick(s.def.Steps, kept), t.Walks.of[s.def].Fields
}

// arguments pads the arguments of s with values that make no difference to it.
func (t *Theory) arguments(s symbol, args []*Term) []*Term {
	if s.role == value {
		return args
	}
	var all []*Term
	for i, p := range s.def.Params {
		if t.Walks.kept[s.def][i] {
			all, args = append(all, args[0]), args[1:]
		} else {
			all = append(all, t.builtin("any", 0, sortOf(p.Sort), nil))
		}
	}
	return all
}

// function returns the one symbol for s in all heaps that agree on its fields.
func (t *Theory) function(s symbol) *term.Func {
	params, _, fields := t.params(s)
	s.heap = s.heap.version(fields)
	if f := t.symbols[s]; f != nil {
		return f
	}
	result := term.Bool
	switch s.role {
	case value:
		result = sortOf(s.def.Result)
	case support:
		result = term.RefSet
	}
	f := t.declare(s.role, s.def.Name.Local, result, term.Sorts(t.vars(params)), func(app *Term) []axiom {
		switch {
		case s.staged:
			return t.stageAxioms(s, app)
		case s.heap.other != nil:
			return t.frame(s, app)
		}
		axioms := append(t.frame(s, app), t.unfolding(s, app, t.unfold(s, app)))
		if axioms = append(axioms, t.markFound(app)...); s.role == support {
			axioms = append(axioms, t.reachable(s, app)...)
		}
		return axioms
	})
	t.symbols[s], t.meaning[f] = f, s
	return f
}

// unfold says that app equals its definition. A least fixpoint always does; a
// recursive function only where its recursion ends.
func (t *Theory) unfold(s symbol, app *Term) *Term {
	args := t.arguments(s, app.Args)
	body := t.body(s.def, s.heap, args)
	switch {
	case s.role == support:
		return t.Eq(app, body.Support)
	case s.role == ends:
		return t.Eq(app, t.resolve(body.calls, false))
	case s.def.Group.Inductive:
		return t.Eq(app, body.Term)
	}
	return t.Implies(t.symbol(ends, s.def, s.heap, args), t.Eq(app, body.Term))
}

// resolve turns the call symbols in a formula into ends symbols.
func (t *Theory) resolve(calls *Term, staged bool) *Term {
	return t.Rewrite(calls, func(x *Term) *Term {
		if !is(x, call) {
			return nil
		}
		s := t.meaning[x.Fn]
		s.role, s.staged = ends, staged
		return t.App(t.function(s), x.Args...)
	})
}

// unfolding returns the axiom that fact holds wherever app occurs with marks on
// the nodes that its recursion steps through.
func (t *Theory) unfolding(s symbol, app, fact *Term) axiom {
	a := about(app, fact)
	_, steps, _ := t.params(s)
	for _, x := range pick(app.Args, steps) {
		if x.Sort == term.Ref {
			a.Triggers[0] = append(a.Triggers[0], t.mark(x, 0))
		}
	}
	// Marks do not stop a recursion that computes numbers or collections from its own.
	computed := func(x *Term) bool {
		return x.Sort != term.Ref && x.Op != term.Bound &&
			slices.ContainsFunc(app.Args, func(v *Term) bool { return v.Sort != term.Ref && term.Mentions(v)(x) })
	}
	term.Walk(func(x *Term) bool {
		if _, ok := t.meaning[x.Fn]; ok && slices.ContainsFunc(x.Args, computed) {
			a.Nesting = 2 * t.nesting()
		}
		return x.Open
	}, fact)
	return a
}

// reachable says what holds of the nodes in a support, since fields and parts
// lead to them from the arguments: their types, their times of birth, and perhaps
// that none is nil.
func (t *Theory) reachable(s symbol, set *Term) []axiom {
	u, w := t.Var(term.Ref), t.Walks.of[s.def]
	params, _, _ := t.params(s)
	types := []*Term{t.Not(t.haveTypes(set.Args, params))}
	for _, sort := range w.sorts {
		types = append(types, t.hasType(u, sort))
	}
	births := []*Term{t.Bool(s.def.Decodes), t.Not(t.BornAfter(u, s.heap.clock))}
	for _, x := range set.Args {
		if x.Sort == term.Ref {
			births = append(births, t.Le(t.born(u), t.born(x)))
		}
	}
	fact := t.And(t.Or(types...), t.Or(births...))
	in, nilIn := t.probe(u, set), t.probe(t.Nil(), set)
	return []axiom{
		{Vars: with(set, u), Body: t.Implies(in, fact), Triggers: [][]*Term{{in}}},
		{Vars: set.Args, Body: t.Implies(nilIn, t.Bool(!w.AvoidsNil)), Triggers: [][]*Term{{nilIn}}},
	}
}
