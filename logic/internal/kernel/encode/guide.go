package encode

import (
	"slices"

	"github.com/flvet/flvet/logic/internal/kernel/term"
)

// A Guide chooses the instances that the solver sees. It is not trusted: all it
// can add to a query is triggers and marks, and a mark may be taken as true of
// everything.
type Guide interface {
	// Advise says when the solver is to use an axiom.
	Advise(a Axiom) Advice
	// Notice returns marks for a value that the code or a clause meets. Used says
	// that it is read or written, and not only held in a variable.
	Notice(x *Term, used bool) *Term
	// Focus returns marks for a node that is written, or for the formula of a clause.
	// Goal says that the clause is to be proved, and not assumed.
	Focus(x *Term, goal bool) *Term
	// Spread returns axioms that conclude marks, to go with the symbol of app.
	Spread(app *Term) []term.Axiom
	// Forget is told that the marks so far are to lose their effect.
	Forget()
}

// Advice says when the solver is to use an axiom.
type Advice struct {
	Omit     bool
	Triggers [][]*Term
	Nesting  int
	Hints    []term.Axiom // more axioms, which conclude marks
	// When is for a lemma. A query holds it if it has all the symbols of one list.
	When [][]*term.Func
}

// Mark is the role of [Theory.NewMark].
const Mark Role = "mark"

// NewMark applies one of a family of predicates that mean nothing.
func (t *Theory) NewMark(variant int, args ...*Term) *Term {
	return t.builtin(Mark, variant, term.Bool, nil, args...)
}

// Mark returns the marks for a node that is read or written.
func (t *Theory) Mark(x *Term) *Term { return mustBeIdle(t.guide.Notice(x, true)) }

// MarkValue returns the marks for the value of a variable.
func (t *Theory) MarkValue(x *Term) *Term { return mustBeIdle(t.guide.Notice(x, false)) }

// Focus returns the marks for a node that is written, or for the formula of a clause.
func (t *Theory) Focus(x *Term, goal bool) *Term { return mustBeIdle(t.guide.Focus(x, goal)) }

// MarkReads marks the nodes that are listed in a support.
func (t *Theory) MarkReads(support *Term) *Term {
	var marks []*Term
	t.eachPart(support, t.Bool(true), func(_, part *Term) {
		if part.Sort == term.Ref {
			marks = append(marks, t.Mark(part))
		}
	})
	return t.And(marks...)
}

// idle reports whether a formula is true, for its form alone, if all marks are.
func idle(x *Term) bool {
	switch x.Op {
	case term.And:
		return !slices.ContainsFunc(x.Args, func(a *Term) bool { return !idle(a) })
	case term.Or:
		return slices.ContainsFunc(x.Args, idle)
	case term.Ite:
		return idle(x.Args[1]) && idle(x.Args[2])
	}
	return x.Op == term.True || Is(x, Mark)
}

func mustBeIdle(x *Term) *Term {
	if !idle(x) {
		panic("the guide claims more than a mark")
	}
	return x
}

func mustBeHints(hints []term.Axiom) {
	for _, hint := range hints {
		mustBeIdle(hint.Body)
	}
}

// describe gives a symbol its axioms. They are built once a query needs them, from
// app, the symbol's application to variables.
func (t *Theory) describe(f *term.Func, app func() *Term, axioms func(app *Term) []Axiom) {
	f.Axioms = func() []term.Axiom {
		app := app()
		stated := t.guide.Spread(app)
		mustBeHints(stated)
		if axioms == nil {
			return stated
		}
		for _, a := range axioms(app) {
			stated = t.state(stated, a)
		}
		return stated
	}
}

// state appends an axiom with its triggers. If they are those of the axiom before,
// the two become one, which halves the instances.
func (t *Theory) state(stated []term.Axiom, a Axiom) []term.Axiom {
	advice := t.guide.Advise(a)
	if advice.Omit {
		return stated
	}
	mustBeHints(advice.Hints)
	stated = append(stated, advice.Hints...)
	if n := len(stated); n > 0 {
		last := &stated[n-1]
		alike := slices.Equal(last.Vars, a.Vars) && last.Nesting == advice.Nesting
		if alike && slices.EqualFunc(last.Triggers, advice.Triggers, slices.Equal) {
			last.Body = t.And(last.Body, a.Body)
			return stated
		}
	}
	return append(stated, advice.on(a))
}

func (advice Advice) on(a Axiom) term.Axiom {
	return term.Axiom{Vars: a.Vars, Body: a.Body, Triggers: advice.Triggers, Nesting: advice.Nesting}
}

// define makes fact the axiom of the constant x.
func (t *Theory) define(law Law, x, fact *Term) {
	t.describe(x.Fn, func() *Term { return x }, func(*Term) []Axiom { return []Axiom{about(law, x, fact)} })
}

// Forget makes the proof start afresh from h: no frame rule or lemma reaches back
// before it. Leaving axioms out is always safe.
func (t *Theory) Forget(h *Heap) {
	h.forget()
	t.guide.Forget()
	t.rules = nil
	t.observed = []*Heap{h}
	h.observed = true
	h.ruled = false
}

func (h *Heap) forget() {
	if h != nil && !h.forgotten {
		h.forgotten = true
		h.parent.forget()
		h.other.forget()
	}
}
