package encode

import (
	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
	"github.com/flvet/flvet/logic/internal/kernel/term"
)

// A recursive definition has these symbols in each heap. All but the first are
// shared by the definitions of one walk.
const (
	DefValue   Role = "def"
	DefSupport Role = "sp"
	DefEnds    Role = "ends"
	// call stands for ends in the body of an unfolding, until that is known to be
	// a plain unfolding or a step of induction.
	call Role = "call"
)

type symbol struct {
	role   Role
	def    *defs.Def
	heap   *Heap
	staged bool // it is an approximation from below; see [Theory.Steps]
}

// symbol applies a symbol of d to a full list of d's arguments.
func (t *Theory) symbol(r Role, d *defs.Def, h *Heap, args []*Term) *Term {
	if w := t.Walks.of[d]; r != DefValue {
		if r == DefSupport {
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
	if s.role == DefValue {
		return s.def.Params, s.def.Steps, t.views(s.def.Reads)
	}
	kept := t.Walks.kept[s.def]
	return pick(s.def.Params, kept), pick(s.def.Steps, kept), t.views(t.Walks.of[s.def].Fields)
}

// arguments pads the arguments of s with values that make no difference to it.
func (t *Theory) arguments(s symbol, args []*Term) []*Term {
	if s.role == DefValue {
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
	case DefValue:
		result = sortOf(s.def.Result)
	case DefSupport:
		result = term.RefSet
	}
	f := t.declare(s.role, s.def.Name.Local, result, term.Sorts(t.vars(params)), func(app *Term) []Axiom {
		switch {
		case s.staged:
			return t.stageAxioms(s, app)
		case s.heap.other != nil:
			return t.frame(s, app)
		}
		axioms := append(t.frame(s, app), about(Unfolding, app, t.unfold(s, app)))
		if s.role == DefSupport {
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
	case s.role == DefSupport:
		return t.Eq(app, body.Support)
	case s.role == DefEnds:
		return t.Eq(app, t.resolve(body.calls, false))
	case s.def.Group.Inductive:
		return t.Eq(app, body.Term)
	}
	return t.Implies(t.symbol(DefEnds, s.def, s.heap, args), t.Eq(app, body.Term))
}

// resolve turns the call symbols in a formula into ends symbols.
func (t *Theory) resolve(calls *Term, staged bool) *Term {
	return t.rewriteAll(calls, func(x *Term) *Term {
		if !Is(x, call) {
			return nil
		}
		s := t.meaning[x.Fn]
		s.role, s.staged = DefEnds, staged
		return t.App(t.function(s), x.Args...)
	})
}

// Stepped returns the arguments of app that its definition's recursion steps
// through. It reports false if app applies no symbol of a definition.
func (t *Theory) Stepped(app *Term) ([]*Term, bool) {
	s, ok := t.meaning[app.Fn]
	if !ok {
		return nil, false
	}
	_, steps, _ := t.params(s)
	return pick(app.Args, steps), true
}

// Opaque reports whether app applies a symbol of a definition that is [fl.Def.Opaque].
func (t *Theory) Opaque(app *Term) bool {
	s, ok := t.meaning[app.Fn]
	return ok && s.def.Opaque
}

// reachable says what holds of the nodes in a support, since fields and parts
// lead to them from the arguments: their types, their times of birth, and perhaps
// that none is nil.
func (t *Theory) reachable(s symbol, set *Term) []Axiom {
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
	in, nilIn := t.Probe(u, set), t.Probe(t.Nil(), set)
	return []Axiom{
		about(Reach, set, t.Implies(in, fact), u),
		about(NilFree, set, t.Implies(nilIn, t.Bool(!w.AvoidsNil))),
	}
}
