package logic

import (
	"github.com/flvet/flvet/logic/internal/kernel/solver"
)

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
