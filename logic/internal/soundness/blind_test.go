package soundness

import (
	"context"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/flvet/flvet/logic"
	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/cache"
	"github.com/flvet/flvet/logic/internal/kernel/solver"
	"github.com/flvet/flvet/logic/internal/search"
)

// proveBlindly returns those of the named lemmas and procedures that are proved
// with no search for failing inputs. That search ends the work on a false claim
// after one round, and would hide a fault in later rounds or inferred lemmas.
func proveBlindly(ctx context.Context, p *fl.Program, cacheDir string, names ...fl.Name) (proved []fl.Name, err error) {
	proofs := cache.Open(cacheDir)
	pool := solver.NewPool(solver.Config{Jobs: 1, Cache: proofs})
	defer pool.Close()
	prover := search.New(ctx, p, search.Config{
		Pool: pool, Rounds: 3, Resource: logic.DefaultResource / 50, Infer: true, Blind: true,
		Dump: func(fl.Name) io.Writer { return nil },
	})
	record := func(name fl.Name, o search.Outcome) {
		if o.Certificate.Completes(name) && slices.Contains(names, name) {
			proved = append(proved, name)
		} else if len(o.Faults) > 0 && strings.HasPrefix(o.Faults[0].Message, "internal error") {
			err = fmt.Errorf("%s: %s", name, o.Faults[0].Message)
		}
	}
	prover.Defs()
	for _, claim := range prover.Lemmas() {
		record(claim.Name, claim.Outcome)
	}
	prover.Confine(1)
	for _, proc := range p.Procs {
		if slices.Contains(names, proc.Name) {
			record(proc.Name, prover.Proc(prover.Index.Proc(proc.Name)))
		}
	}
	if prover.Err() != nil {
		return nil, prover.Err()
	}
	return proved, err
}
