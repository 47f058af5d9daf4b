// Package kernel keeps the books: what is proved, and from what. With the packages
// below it, it is all of the prover that a verdict of "verified" relies on.
//
// Anyone may propose definitions, lemmas, guessed invariants, cuts and triggers, and
// spend effort in any order. The kernel checks what is proposed, and alone can make
// a [Theorem] or a [Certificate]. It panics if it is asked for something unsound.
package kernel

import (
	"context"
	"slices"
	"sync"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
	"github.com/flvet/flvet/logic/internal/kernel/encode"
	"github.com/flvet/flvet/logic/internal/kernel/solver"
)

// A Kernel checks the claims of one program. Call [Kernel.Select], [Kernel.Expose]
// and [Kernel.Unite] first. All methods but those and [Kernel.Confine] are safe for
// concurrent use.
type Kernel struct {
	Index *defs.Index

	ctx  context.Context
	pool *solver.Pool

	selected []*defs.Def
	walks    *encode.Walks
	hiding   map[*defs.Def]bool // those that may read outside their support
	confined map[fl.Name]bool   // the procedures that are proved to keep the guess vc.Confined

	mu  sync.Mutex
	err error
}

// New returns a kernel for p with some more definitions, which it checks as it does
// those of p's own package.
func New(ctx context.Context, p *fl.Program, invented []fl.Def, pool *solver.Pool) *Kernel {
	wider := *p
	wider.Defs = slices.Concat(p.Defs, invented)
	k := &Kernel{Index: defs.New(&wider), ctx: ctx, pool: pool, hiding: map[*defs.Def]bool{}}
	for i, d := range wider.Defs {
		imported := i < len(p.Defs) && d.Name.Pkg != p.Pkg
		k.hiding[k.Index.Def(d.Name)] = !imported && hasCloud(d.Body)
	}
	k.confined = map[fl.Name]bool{}
	for _, proc := range p.Procs {
		k.confined[proc.Name] = proc.Confined && proc.Name.Pkg != p.Pkg
	}
	return k
}

// A Plan says how to go about a proof.
type Plan struct {
	Lemmas   []*Theorem
	Guide    func(*encode.Theory) encode.Guide
	Resource int   // for each query
	Meter    Meter // may be nil
	// Measure, if not nil, is an integer about a lemma's parameters to do the induction on.
	Measure fl.Expr
	// Watch, if not nil, is shown each query with its answer.
	Watch func(about, script string, answer solver.Status)
}

// config returns the theory for a claim that is made of the given expressions.
func (k *Kernel) config(plan Plan, claim ...fl.Expr) encode.Config {
	if !k.admits(claim...) {
		panic("a claim rests on a definition that is not known to be well formed")
	}
	cfg := encode.Config{Walks: k.walks, Guide: plan.Guide}
	for _, theorem := range plan.Lemmas {
		if theorem.kernel != k {
			panic("a lemma is not proved of this program")
		}
		cfg.Lemmas = append(cfg.Lemmas, theorem.lemma)
		claim = append(slices.Clip(claim), theorem.lemma.Body)
	}
	cfg.Survey = k.Index.Survey(claim...)
	return cfg
}

// Err returns the solver's first fault. After one, nothing more is proved.
func (k *Kernel) Err() error {
	k.mu.Lock()
	defer k.mu.Unlock()
	return k.err
}

// Fail records a fault of the solver.
func (k *Kernel) Fail(err error) {
	k.mu.Lock()
	defer k.mu.Unlock()
	if k.err == nil {
		k.err = err
	}
}
