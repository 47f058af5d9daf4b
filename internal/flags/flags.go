// Package flags defines the flags that every way of running flvet shares.
package flags

import (
	"errors"
	"flag"
	"os"
	"path/filepath"
	"strconv"
	"time"

	"github.com/flvet/flvet/logic"
)

// DefaultSolver is the solver that runs unless -solver names another.
const DefaultSolver = "z3"

// Register defines the prover's flags in fs. The function that it returns gives
// the options that they and the environment then stand for.
func Register(fs *flag.FlagSet) func() logic.Options {
	o := logic.Options{
		Rounds:   logic.DefaultRounds,
		Resource: logic.DefaultResource,
		Timeout:  logic.DefaultTimeout,
	}
	fs.StringVar(&o.Solver, "solver", DefaultSolver, "the `name` or absolute path of Z3 or cvc5")
	fs.Var(count{&o.Rounds, 1}, "rounds", "try at most `n` rounds of deeper unfolding")
	fs.Var(count{&o.Resource, 1}, "resource", "give up on a function once the solver has spent `n` resource units on it in vain")
	fs.Var(duration{&o.Timeout}, "timeout", "fail the run if one query takes this `duration`")
	fs.Var(count{&o.Seed, 0}, "seed", "use `n` as the solver's random seed")
	fs.Var(count{&o.Jobs, 0}, "jobs", "run `n` proofs of a package at once; 0 shares out the CPUs")
	infer := fs.Bool("infer", true, "infer the lemmas and loop invariants that a proof lacks")
	fs.StringVar(&o.DumpName, "dump", "", "print the commands, conditions and SMT-LIB of the function or lemma `name`")
	return func() logic.Options {
		opts := o
		opts.NoInfer = !*infer
		opts.CacheDir = cacheDir()
		if opts.DumpName != "" {
			opts.Dump = os.Stderr
		}
		return opts
	}
}

// cacheDir returns the folder of the proof cache, or "" for none.
func cacheDir() string {
	switch dir := os.Getenv("FLVET_CACHE"); dir {
	case "off":
		return ""
	case "":
		base, err := os.UserCacheDir()
		if err != nil {
			return ""
		}
		return filepath.Join(base, "flvet")
	default:
		return dir
	}
}

// A count is an integer flag with a least value.
type count struct {
	n     *int
	least int
}

func (c count) String() string {
	if c.n == nil {
		return "0"
	}
	return strconv.Itoa(*c.n)
}

func (c count) Set(s string) error {
	n, err := strconv.ParseInt(s, 0, 32)
	if err != nil || int(n) < c.least {
		return errors.New("want a whole number from " + strconv.Itoa(c.least) + " to 2147483647")
	}
	*c.n = int(n)
	return nil
}

// A duration is a flag for a positive time.
type duration struct{ d *time.Duration }

func (d duration) String() string {
	if d.d == nil {
		return "0s"
	}
	return d.d.String()
}

func (d duration) Set(s string) error {
	v, err := time.ParseDuration(s)
	if err != nil || v <= 0 {
		return errors.New("want a positive duration, such as 30s")
	}
	*d.d = v
	return nil
}
