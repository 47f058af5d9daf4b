package logic

import (
	"cmp"
	"context"
	"io"
	"runtime"
	"slices"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/flvet/flvet/internal/hook"
	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/search"
)

// Verify checks the declarations of p's own package, and returns their results
// in the order definitions, eqsps, lemmas, procedures. A procedure that has no
// body and is not trusted gets none. An error means that the run is void: the
// solver is missing, crashed or passed the deadline, or ctx was cancelled. In the
// last case it comes with the results that were reached before.
func Verify(ctx context.Context, p *fl.Program, opts Options) ([]Result, error) {
	solvers := opts.Solvers
	if solvers == nil {
		solvers = NewSolvers(opts)
		defer solvers.Close()
	}
	jobs, pool := cmp.Or(opts.Jobs, runtime.GOMAXPROCS(0)), solvers.pool
	if _, err := pool.Identity(); err != nil {
		return nil, err
	}
	prover := search.New(ctx, p, search.Config{
		Pool: pool, Infer: !opts.NoInfer, Trim: opts.TrimInferred,
		Rounds: cmp.Or(opts.Rounds, DefaultRounds), Resource: cmp.Or(opts.Resource, DefaultResource),
		Dump: func(name fl.Name) io.Writer {
			if name.Local != opts.DumpName {
				return nil
			}
			return opts.Dump
		},
	})
	books := &ledger{index: prover.Index, progress: opts.Progress, passed: map[fl.Name]bool{}}
	// finish gives no verdict after a fault, when no outcome means anything.
	finish := func(r Result, o search.Outcome) Result {
		if prover.Err() != nil {
			return Result{}
		}
		r.judge(o)
		books.enter(r)
		return r
	}

	var results []Result
	failed := prover.Defs()
	for _, d := range p.Defs {
		if o, ok := failed[prover.Index.Def(d.Name)]; ok && d.Name.Pkg == p.Pkg {
			results = append(results, finish(Result{Name: d.Name, Kind: KindDef, Pos: d.Pos}, o))
		}
	}
	for _, c := range prover.Lemmas() {
		r := Result{Name: c.Name, Kind: KindLemma, Pos: c.Pos, Time: c.Time}
		if c.Eqsp != nil {
			r.Kind = KindEqsp
		}
		results = append(results, finish(r, c.Outcome))
	}
	prover.Confine(jobs)
	first := len(results)
	for _, proc := range p.Procs {
		if books.isChecked(&proc) && !hook.Skips(ctx, proc.Name) {
			results = append(results, Result{Name: proc.Name, Kind: KindFunc, Pos: proc.Pos, Confined: prover.Confined(proc.Name)})
		}
	}
	var group errgroup.Group
	group.SetLimit(jobs)
	for i, r := range results[first:] {
		group.Go(func() error {
			if err := cmp.Or(prover.Err(), ctx.Err()); err != nil {
				return err
			}
			if opts.Working != nil {
				defer opts.Working(r.Name)()
			}
			start, proc := time.Now(), prover.Index.Proc(r.Name)
			o := prover.Proc(proc)
			if r.Time = time.Since(start); proc.Trusted {
				r.Verdict = Trusted
			}
			results[first+i] = finish(r, o)
			return prover.Err()
		})
	}
	if err := cmp.Or(group.Wait(), prover.Err()); err != nil && ctx.Err() == nil {
		return nil, err
	}
	results = slices.DeleteFunc(results, func(r Result) bool { return r.Verdict == "" })
	for i, r := range results {
		results[i] = books.complete(r)
	}
	return results, ctx.Err()
}

// judge sets the failures and the verdict. Without the kernel's certificate there
// is a failure, whatever the search says.
func (r *Result) judge(o search.Outcome) {
	r.Inferred, r.Invented = o.Inferred, o.Invented
	r.Invariants = o.Invariants
	if x := o.Refutation; x != nil {
		r.Verdict = Refuted
		r.Failures = []Failure{{
			Category: x.Category, Pos: cmp.Or(x.Pos, r.Pos), Message: x.Message, Witness: x.Witness, Leaked: x.Leaked, Forgotten: x.Forgotten,
		}}
		return
	}
	if len(o.Faults) == 0 && o.Certificate.Completes(r.Name) {
		r.Verdict = cmp.Or(r.Verdict, Verified)
		return
	}
	if len(o.Faults) == 0 {
		message := "internal error while checking " + r.Name.Local + ": the proof failed, but no check did"
		o.Faults = []search.Fault{{Category: fl.CatUnsupported, Message: message}}
	}
	for i, f := range o.Faults {
		r.Failures = append(r.Failures, Failure{Category: f.Category, Pos: cmp.Or(f.Pos, r.Pos), Message: f.Message, Origin: f.Origin})
		switch {
		case f.Category == fl.CatSpec, f.Category == fl.CatVacuous:
			r.Verdict = Invalid
		case f.Category == fl.CatUnsupported:
			r.Verdict = Unsupported
		case i == 0:
			r.Verdict = Unproved
		}
	}
}
