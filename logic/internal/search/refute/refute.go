// Package refute searches for small inputs that break a contract or a lemma.
//
// The search runs package concrete on an input that is made up as it is read.
// A pointer is nil, a node seen before or a new node; an integer is a symbol,
// and each comparison that can go both ways is tried both ways. A slice's length
// is a symbol too, and its elements are made up one by one. Inputs with fewer nodes
// and elements come first. A run that fails is turned into plain values and
// replayed, and only a replay that fails too is reported.
//
// Budgets count steps, so a result never depends on the clock.
package refute

import (
	"slices"
	"sync"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/concrete"
	"github.com/flvet/flvet/logic/internal/kernel/solver"
)

// A Refuter searches the declarations of one program. It is safe for
// concurrent use.
type Refuter struct {
	// Blind makes Quick and Thorough find nothing.
	Blind bool

	source  *fl.Program
	program func() *concrete.Program
}

// New returns a refuter for p, which must not change afterwards. It does no
// work until it is asked something.
func New(p *fl.Program) *Refuter {
	return &Refuter{source: p, program: sync.OnceValue(func() *concrete.Program { return concrete.Load(p) })}
}

// A Refutation is a failure that was replayed.
type Refutation struct {
	Category fl.Category
	Pos      fl.Pos
	Message  string // one line that stands alone, witness included
	Witness  *fl.Witness
	// Leaked, for a leak of one node, names a variable that holds it, if any does.
	Leaked string
	// Forgotten, for a leak, is a postcondition that would hand the nodes back. Leaked is then empty.
	Forgotten string
}

// A Solver answers the queries of a thorough search.
type Solver func(solver.Query) (solver.Answer, error)

// A Target is a procedure, lemma or eqsp to be refuted. Its methods return nil
// if they find nothing.
type Target struct {
	refuter *Refuter
	routine *concrete.Routine // nil if there is nothing to run
	eqsp    bool
}

// Proc returns the target for the named procedure.
func (r *Refuter) Proc(name fl.Name) Target {
	return Target{refuter: r, routine: r.program().Proc(name)}
}

// Lemma returns the target for l, which need not be one of the program's.
func (r *Refuter) Lemma(l fl.Lemma) Target { return Target{refuter: r, routine: r.program().Lemma(l)} }

// Eqsp returns the target for e.
func (r *Refuter) Eqsp(e fl.Eqsp) Target {
	l := fl.Lemma{Name: e.Name, Pos: e.Pos}
	var refs []fl.Var
	var supports []fl.Expr
	for _, name := range e.Defs {
		d := r.def(name)
		if d == nil {
			return Target{refuter: r}
		}
		app, shared := fl.Apply{Def: name, Result: d.Result}, refs
		for _, p := range d.Params {
			if p.Sort.Kind == fl.Ref && len(shared) > 0 {
				app.Args, shared = append(app.Args, shared[0]), shared[1:]
				continue
			}
			p.ID = -1 - len(l.Params)
			for slices.ContainsFunc(l.Params, func(q fl.Var) bool { return q.Name == p.Name }) {
				p.Name += "'"
			}
			if p.Sort.Kind == fl.Ref {
				refs = append(refs, p)
			}
			l.Params, app.Args = append(l.Params, p), append(app.Args, p)
		}
		supports = append(supports, fl.Unary{Op: fl.Sp, X: app})
	}
	var claims []fl.Clause
	for i := 1; i < len(supports); i++ {
		claims = append(claims, fl.Clause{Expr: fl.Binary{Op: fl.Eq, X: supports[0], Y: supports[i]}})
	}
	l.Body = fl.Conjoin(claims)
	t := r.Lemma(l)
	t.eqsp = true
	return t
}

func (r *Refuter) def(name fl.Name) *fl.Def {
	if i := slices.IndexFunc(r.source.Defs, func(d fl.Def) bool { return d.Name == name }); i >= 0 {
		return &r.source.Defs[i]
	}
	return nil
}

// Quick searches briefly, with no solver.
func (t Target) Quick() *Refutation {
	found, _ := t.refute(nil, quick) // only a solver can fail
	return found
}

// Thorough covers what Quick does and much more. It asks solve for the values
// that its own reasoning cannot find, and an error is one of solve's.
func (t Target) Thorough(solve Solver) (*Refutation, error) { return t.refute(solve, thorough, trees) }

func (t Target) refute(solve Solver, budgets ...budget) (*Refutation, error) {
	if t.routine == nil || t.refuter.Blind {
		return nil, nil
	}
	s := t.refuter.newSearch(t.routine, solve)
	defer s.release()
	for _, b := range budgets {
		if in := s.find(concrete.Violated, b); in != nil {
			return t.describe(s, in, b.run*replayFactor), nil
		}
	}
	return nil, s.err
}

// Satisfiable reports whether it found an input that meets the precondition.
func (t Target) Satisfiable() bool {
	if t.routine == nil {
		return false
	}
	s := t.refuter.newSearch(t.routine.Precondition(), nil)
	defer s.release()
	return s.find(concrete.Passed, quick) != nil
}
