package logic

import (
	"cmp"

	"github.com/flvet/flvet/logic/internal/kernel/cache"
	"github.com/flvet/flvet/logic/internal/kernel/solver"
)

// Solvers are solver processes and their answers so far, for any number of calls of
// [Verify] at once to share.
type Solvers struct{ pool *solver.Pool }

// NewSolvers returns the solvers that opts describes. The caller must close them.
func NewSolvers(opts Options) *Solvers {
	return &Solvers{solver.NewPool(solver.Config{
		Binary: opts.Solver, Seed: opts.Seed, Timeout: cmp.Or(opts.Timeout, DefaultTimeout),
		Jobs: opts.Jobs, Share: opts.Share, Cache: cache.Open(opts.CacheDir),
	})}
}

// Close ends the processes.
func (s *Solvers) Close() { s.pool.Close() }

// SolverVersion asks the solver that opts names for its name and version, such
// as "Z3 4.8.12". If it is missing, the error says how to install it.
func SolverVersion(opts Options) (string, error) {
	pool := solver.NewPool(solver.Config{Binary: opts.Solver, Timeout: opts.Timeout})
	defer pool.Close()
	return pool.Identity()
}

// SolverStamp returns a text that changes whenever the solver that opts names
// is installed, replaced or removed, for use in the key of a cache. It starts
// no process.
func SolverStamp(opts Options) string {
	return solver.Stamp(opts.Solver)
}
