// Package search decides what to ask the solver, and in which order: shallow
// rounds first, then a search for a failing input, inferred lemmas and deeper
// rounds. A declaration passes only if the solver refutes every way in which
// package vc or encode says that it could fail.
package search

import (
	"context"
	"fmt"
	"io"
	"slices"
	"sync"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/cache"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
	"github.com/flvet/flvet/logic/internal/kernel/encode"
	"github.com/flvet/flvet/logic/internal/kernel/solver"
	"github.com/flvet/flvet/logic/internal/kernel/term"
	"github.com/flvet/flvet/logic/internal/search/guess"
	"github.com/flvet/flvet/logic/internal/search/refute"
)

// A Config gives a [Prover] its solver and its budget.
type Config struct {
	Pool     *solver.Pool
	Cache    *cache.Cache
	Rounds   int
	Resource int
	Infer    bool // infer lemmas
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
	refuter *refute.Refuter
	invalid map[*defs.Def]bool
	walks   *encode.Walks
	lemmas  []encode.Lemma // the user's, proved

	answers  memo[[32]byte, solver.Status]
	shapes   memo[shapeKey, []encode.Lemma]
	inferred memo[string, []encode.Lemma]

	mu  sync.Mutex
	err error
}

// An Outcome is what became of a declaration. It passed if Refutation is nil
// and Faults is empty.
type Outcome struct {
	Refutation *refute.Refutation
	Faults     []Fault
	Inferred   []fl.Lemma
	Invented   []fl.Def // for the inferred lemmas
}

// A Fault is a failure that has no witness.
type Fault struct {
	Category fl.Category
	Pos      fl.Pos
	Message  string
}

func (o Outcome) passed() bool { return o.Refutation == nil && len(o.Faults) == 0 }

func failure(category fl.Category, pos fl.Pos, format string, args ...any) Outcome {
	return Outcome{Faults: []Fault{{category, pos, fmt.Sprintf(format, args...)}}}
}

// New returns a prover for p.
func New(ctx context.Context, p *fl.Program, cfg Config) *Prover {
	if cfg.Infer {
		wider := *p
		wider.Defs, p = slices.Concat(p.Defs, guess.PrefixDefs(p)), &wider
	}
	refuter := refute.New(p)
	refuter.Blind = cfg.Blind
	return &Prover{Config: cfg, Index: defs.New(p), ctx: ctx, refuter: refuter, invalid: map[*defs.Def]bool{}}
}

// Err returns the solver's first fault. After one, no outcome means anything.
func (p *Prover) Err() error {
	p.mu.Lock()
	defer p.mu.Unlock()
	return p.err
}

func (p *Prover) fail(err error) {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.err == nil {
		p.err = err
	}
}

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

// A memo computes each value once. A panic is passed on to everyone who asks.
type memo[K comparable, V any] struct {
	mu     sync.Mutex
	values map[K]func() V
}

func (m *memo[K, V]) get(key K, compute func() V) V {
	m.mu.Lock()
	if m.values == nil {
		m.values = map[K]func() V{}
	}
	if m.values[key] == nil {
		m.values[key] = sync.OnceValue(compute)
	}
	value := m.values[key]
	m.mu.Unlock()
	return value()
}
