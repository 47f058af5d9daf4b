package logic

import (
	"io"
	"time"

	"github.com/flvet/flvet/logic/fl"
)

// The budget that a zero field of [Options] stands for.
const (
	DefaultRounds   = 6
	DefaultResource = 10_000_000
	DefaultTimeout  = 60 * time.Second
)

// Options configure [Verify]. The zero value is ready to use.
type Options struct {
	Solver   string        // name or path of Z3 or cvc5; "z3" if empty
	Rounds   int           // how many rounds of deeper instantiation to try
	Resource int           // the solver's resource units that one declaration may spend in vain
	Timeout  time.Duration // wall-clock backstop for one query
	Seed     int           // the solver's random seed
	Jobs     int           // proofs to run at once; the number of CPUs if 0
	CacheDir string        // folder of the proof cache; no cache if empty
	NoInfer  bool          // do not infer lemmas or loop invariants
	// TrimInferred spends more queries on cutting [Result.Inferred] and
	// [Result.Invariants] down to what the proof needs.
	TrimInferred bool

	// Solvers, if not nil, answer the queries. They have their own Solver, Timeout,
	// Seed, CacheDir and Share.
	Solvers *Solvers
	// Share, if not nil, tells how many CPUs other work leaves to this call by now.
	// It is asked again and again, from any goroutine.
	Share func() int

	// Dump, if not nil, receives the commands, conditions and SMT-LIB of the
	// procedure or lemma whose local name is DumpName.
	Dump     io.Writer
	DumpName string

	// Progress, if not nil, is called with each result, one call at a time. The result of
	// a procedure that passes waits for those of its callees.
	Progress func(Result)
	// Working, if not nil, is called as the proof of each procedure begins, and the function
	// that it returns as the proof ends. Calls may overlap.
	Working func(fl.Name) (done func())
}
