package search

import (
	"slices"

	"golang.org/x/sync/errgroup"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
	"github.com/flvet/flvet/logic/internal/kernel/vc"
	"github.com/flvet/flvet/logic/internal/search/guess"
)

// Confine finds out which of the package's procedures write arrays and maps only where
// they own them. Call it after [Prover.Lemmas]. It hopes that all do, and gives up on
// those whose proof fails until the rest stand together.
func (p *Prover) Confine(jobs int) {
	var hoped []fl.Name
	for _, proc := range p.Index.Program.Procs {
		if proc.Name.Pkg == p.Index.Program.Pkg && len(p.Index.Proc(proc.Name).Effects.Lax) > 0 {
			hoped = append(hoped, proc.Name)
		}
	}
	for len(hoped) > 0 {
		proofs := p.kernel.BeginJointly(hoped)
		stands := make([]bool, len(hoped))
		var group errgroup.Group
		group.SetLimit(jobs)
		for i, name := range hoped {
			group.Go(func() error {
				stands[i] = p.confines(p.Index.Proc(name), proofs[i])
				return nil
			})
		}
		_ = group.Wait() // none returns an error
		if !slices.Contains(stands, false) {
			p.kernel.Confine(proofs)
			return
		}
		var rest []fl.Name
		for i, name := range hoped {
			if stands[i] {
				rest = append(rest, name)
			}
		}
		hoped = rest
	}
}

// Confined reports whether [Prover.Confine] succeeded for the named procedure.
func (p *Prover) Confined(name fl.Name) bool { return p.kernel.Confined(name) }

// confines spends a few rounds on the guess that proc is confined. A fault is left for
// the proof of its contract to report.
func (p *Prover) confines(proc *defs.Proc, books *kernel.Proof) (proved bool) {
	used := p.Index.Used(proc.Annotations()...)
	pr := &procProof{asker: p.silent(), name: proc.Name, books: books, open: map[int]bool{}}
	try := func(depth int, inferred []lemma) bool {
		pr.waste = pr.Resource / 2
		pr.settleGuesses(p.round(used, depth, inferred))
		pr.narrow(books.Pending(vc.Confined), false, false)
		return len(books.Pending(vc.Confined)) == 0
	}
	guard(proc.Name, proc.Pos, func() Outcome {
		recursive := slices.ContainsFunc(used, func(d *defs.Def) bool { return d.Group.Recursive })
		proved = try(0, nil) || try(1, nil) || recursive && try(1, p.infer(used, guess.Basic))
		return Outcome{}
	})
	return proved
}
