// Package hook lends flvet suggest the parts of package logic that are not public.
// Nothing that passes through it can make a proof succeed.
package hook

import (
	"context"
	"math/bits"

	"github.com/flvet/flvet/logic/fl"
)

// Package logic sets these when it is initialized.
var (
	// NewRunner returns a runner for the procedures of p.
	NewRunner func(p *fl.Program) Runner
	// NewRefuter returns a function that searches briefly, and with no solver, for an
	// input that breaks a procedure of p. It returns nil if it finds none.
	NewRefuter func(p *fl.Program) func(proc fl.Name) *Refutation
)

// A Refutation says what an input broke.
type Refutation struct {
	Category fl.Category
	Clause   fl.Expr // the false conjunct, if there is one
}

// A Runner calls one procedure after another on one heap. It enforces no contract and
// no ownership, and only tells which clauses held. What the commands leave open, it
// chooses at random. Every function value is pure, and an order if it can be.
type Runner interface {
	// Reset empties the heap, and seeds the choices.
	Reset(seed uint64)
	// New makes a node of zero values. It returns 0 if the heap is full.
	New(node fl.Name) Ref
	// Call runs a procedure. Given has values for some parameters, by their IDs, of which
	// 0 is the zero value. The others get small random values.
	Call(proc fl.Name, given map[int]Ref, wanted func(clause fl.Pos) bool) Outcome
	// Adopt makes a node of the struct that the last call returned by value, or returns 0.
	Adopt(node fl.Name) Ref
	// Reach returns the nodes of one type that pointer fields lead to from r, less the
	// parts of other nodes.
	Reach(r Ref, node fl.Name) Nodes
	// Mark returns a function that puts the heap back as it is now.
	Mark() (undo func())
}

// A Ref is a node, or 0 for nil.
type Ref int

// Nodes is a set with a bit for each [Ref].
type Nodes uint64

// Len returns the number of nodes in s.
func (s Nodes) Len() int { return bits.OnesCount64(uint64(s)) }

// Has reports whether r is in s.
func (s Nodes) Has(r Ref) bool { return s>>r&1 != 0 }

// At returns the member of s that has i smaller ones.
func (s Nodes) At(i int) Ref {
	for range i {
		s &= s - 1
	}
	return Ref(bits.TrailingZeros64(uint64(s)))
}

// A Status says how a call ended.
type Status uint8

// The statuses.
const (
	Returned Status = iota
	Panicked
	Stuck // it ran out of fuel or of nodes, or met what is not modelled
)

// An Outcome tells of one [Runner.Call].
type Outcome struct {
	Status  Status
	Args    []string        // the arguments that were not given, as Go would spell them
	Results map[fl.Name]Ref // the first result of each node type, also from inside an interface
	Wrote   bool            // it stored to a node that was there before
	Guessed bool            // it made up a value that Go would compute
	Calls   []Call          // the inner calls that returned, and then itself
}

// A Call tells which of the wanted clauses of a procedure held.
type Call struct {
	Proc    fl.Name
	Clauses []Truth
	Touched Nodes // those that were there before, and whose fields it read or wrote
}

// A Truth is the value of a clause.
type Truth struct {
	Pos   fl.Pos
	Holds bool
	Reads Nodes
}

type onlyKey struct{}

// Only returns a context under which logic.Verify gives no result for the procedures
// that keep rejects.
func Only(ctx context.Context, keep func(fl.Name) bool) context.Context {
	return context.WithValue(ctx, onlyKey{}, keep)
}

// Skips reports whether [Only] has ruled out a procedure.
func Skips(ctx context.Context, proc fl.Name) bool {
	keep, ok := ctx.Value(onlyKey{}).(func(fl.Name) bool)
	return ok && !keep(proc)
}
