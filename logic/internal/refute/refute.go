// Package refute searches for small inputs that break a contract or a lemma.
//
// The search runs package concrete on an input that is made up as it is read.
// A pointer is nil, a node seen before or a new node; an integer is a symbol,
// and each comparison that can go both ways is tried both ways. Inputs with
// fewer nodes come first. A run that fails is turned into plain values and
// replayed, and only a replay that fails too is reported.
//
// Budgets count steps, so a result never depends on the clock.
package refute

import (
	"sync"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/concrete"
	"github.com/flvet/flvet/logic/internal/solver"
)

// A Refuter searches the declarations of one program. It is safe for
// concurrent use.
type Refuter struct {
	source  *fl.Program
	program func() *concrete.Program
}

// New returns a refuter for p, which must not change afterwards. It does no
// work until it is asked something.
func New(p *fl.Program) *Refuter {
	return &Refuter{p, sync.OnceValue(func() *concrete.Program { return concrete.Load(p) })}
}

// A Refutation is a failure that was replayed.
type Refutation struct {
	Category fl.Category
	Pos      fl.Pos
	Message  string // one line that stands alone, witness included
	Witness  *fl.Witness
	// Leaked, for a leak of one node, names a variable that holds it, if any does.
	Leaked string
}

// A Solver answers the queries of a thorough search.
type Solver func(solver.Query) (solver.Answer, error)

// A Target is a procedure, lemma or eqsp to be refuted. Its methods return nil
// if they find nothing.
type Target struct {
	refuter *Refuter
	routine *concrete.Routine // nil if there is nothing to run
}

// Proc returns the target for the named procedure.
func (r *Refuter) Proc(name fl.Name) Target { return Target{r, r.program().Proc(name)} }

// Lemma returns the target for l, which need not be one of the program's.
func (r *Refuter) Lemma(l fl.Lemma) Target { return Target{r, r.program().Lemma(l)} }

// A Fate is what small heaps say about a conjectured lemma.
type Fate uint8

// The fates.
const (
	Idle     Fate = iota // its hypothesis never held, or it never had a known value
	Survived             // it was true wherever it was tried
	Refuted              // it is false
)
