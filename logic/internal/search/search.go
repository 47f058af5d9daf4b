// Package search decides what to ask the kernel, and in which order: shallow rounds
// first, then a search for a failing input, inferred lemmas and deeper rounds.
// Nothing here or below is trusted. A declaration passes only with the kernel's
// certificate.
package search

import (
	"context"
	"fmt"
	"io"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
	"github.com/flvet/flvet/logic/internal/kernel/solver"
	"github.com/flvet/flvet/logic/internal/kernel/term"
	"github.com/flvet/flvet/logic/internal/memo"
	"github.com/flvet/flvet/logic/internal/search/guess"
	"github.com/flvet/flvet/logic/internal/search/refute"
)

// A Config gives a [Prover] its solver and its budget.
type Config struct {
	Pool     *solver.Pool
	Rounds   int
	Resource int
	Infer    bool // infer lemmas and invariants
	Trim     bool // list only the inferred lemmas that a proof needs
	// Blind turns off the search for failing inputs, so that a test can take a
	// false claim through the later rounds.
	Blind bool
	// Dump returns where to show the work on a declaration, or nil.
	Dump func(fl.Name) io.Writer
}

// A Prover checks the declarations of one program. Call [Prover.Defs], then
// [Prover.Lemmas], then [Prover.Proc], which is safe for concurrent use.
type Prover struct {
	Config
	Index *defs.Index

	ctx     context.Context
	kernel  *kernel.Kernel
	refuter *refute.Refuter
	forest  *guess.Forest // nil unless lemmas are inferred
	invalid map[*defs.Def]bool
	lemmas  []lemma // the user's

	shapes   memo.Table[shapeKey, []lemma]
	counting memo.Table[*defs.Def, []lemma]
	inferred memo.Table[string, []lemma]
	endings
}

// An Outcome is what became of a declaration.
type Outcome struct {
	Certificate kernel.Certificate
	Refutation  *refute.Refutation
	Faults      []Fault
	Inferred    []fl.Lemma
	Invariants  []fl.Loop // what was added to the written ones
	Invented    []fl.Def  // for the inferred lemmas and invariants

	proof *procProof // of a procedure's contract
}

// A Fault is a failure that has no witness.
type Fault struct {
	Category fl.Category
	Pos      fl.Pos
	Message  string
	Origin   fl.Pos // of the check, if Pos is that of its cause
}

func (o Outcome) failed() bool { return o.Refutation != nil || len(o.Faults) > 0 }

func failure(category fl.Category, pos fl.Pos, format string, args ...any) Outcome {
	return Outcome{Faults: []Fault{{Category: category, Pos: pos, Message: fmt.Sprintf(format, args...)}}}
}

// New returns a prover for p.
func New(ctx context.Context, p *fl.Program, cfg Config) *Prover {
	var invented []fl.Def
	var forest *guess.Forest
	if cfg.Infer {
		// A failure here only leaves the trees without holes.
		forest = &guess.Forest{}
		guard(fl.Name{}, 0, func() Outcome {
			forest = guess.NewForest(p)
			return Outcome{}
		})
		invented = append(guess.PrefixDefs(p), forest.Defs...)
	}
	k := kernel.New(ctx, p, invented, cfg.Pool)
	refuter := refute.New(k.Index.Program)
	refuter.Blind = cfg.Blind
	return &Prover{Config: cfg, Index: k.Index, ctx: ctx, kernel: k, refuter: refuter, forest: forest, invalid: map[*defs.Def]bool{}, endings: endings{awaited: awaited(k.Index)}}
}

// Err returns the solver's first fault. After one, no outcome means anything.
func (p *Prover) Err() error { return p.kernel.Err() }

// guard turns a panic in check into the outcome of the declaration at pos.
func guard(name fl.Name, pos fl.Pos, check func() Outcome) (o Outcome) {
	defer func() {
		switch r := recover().(type) {
		case nil:
		case term.TooLarge:
			o = failure(fl.CatUnsupported, pos, "%s is too large to check: its conditions have more than %d terms; split it up", name, term.MaxTerms)
		default:
			o = failure(fl.CatUnsupported, pos, "internal error while checking %s: %v", name, r)
		}
	}()
	return check()
}
