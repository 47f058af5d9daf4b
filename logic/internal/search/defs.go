package search

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
	"github.com/flvet/flvet/logic/internal/kernel/encode"
	"github.com/flvet/flvet/logic/internal/kernel/solver"
	"github.com/flvet/flvet/logic/internal/search/guess"
)

// Defs checks that the definitions are well formed, and returns the outcomes of
// those that are not.
func (p *Prover) Defs() map[*defs.Def]Outcome {
	failed := map[*defs.Def]Outcome{}
	screen := func(check func(*defs.Def) Outcome) {
		for _, d := range p.Index.Defs {
			if p.invalid[d] || slices.ContainsFunc(d.Uses, func(u *defs.Def) bool { return p.invalid[u] && u.Group != d.Group }) {
				continue
			}
			if o := guard(d.Name, d.Pos, func() Outcome { return check(d) }); !o.passed() {
				failed[d], p.invalid[d] = o, true
			}
		}
		var valid []*defs.Def
		for _, d := range p.Index.Defs {
			if o := p.leansOnInvalid(d.Name, d.Pos, d.Uses); o.passed() {
				valid = append(valid, d)
			} else if !p.invalid[d] {
				failed[d] = o
			}
		}
		for d := range failed {
			p.invalid[d] = true
		}
		if p.walks == nil || len(failed) > 0 {
			p.findWalks(valid, failed)
		}
	}
	screen(func(d *defs.Def) Outcome {
		if d.Fault != "" {
			return failure(fl.CatSpec, d.Pos, "%s", d.Fault)
		}
		return Outcome{}
	})
	screen(p.exposed)
	// A failure here only leaves the supports apart.
	guard(fl.Name{}, 0, func() Outcome {
		p.walks.Unite(func(d *defs.Def) bool { return !guess.IsPrefix(d) }, func(l fl.Lemma) bool {
			return (&lemmaProof{asker: p.modest(), lemma: l}).attempt(encode.Config{Walks: p.walks, Depth: 1}, true)
		})
		return Outcome{}
	})
	return failed
}

// findWalks gives up on the recursive definitions if it cannot translate them.
func (p *Prover) findWalks(valid []*defs.Def, failed map[*defs.Def]Outcome) {
	o := guard(fl.Name{Local: "this package's recursion"}, 0, func() Outcome {
		p.walks = encode.NewWalks(p.Index, valid)
		return Outcome{}
	})
	if o.passed() {
		return
	}
	p.walks = encode.NewWalks(p.Index, nil)
	for _, d := range valid {
		if d.Group.Recursive || p.Index.Recurses(d.Body) {
			failed[d], p.invalid[d] = o, true
		}
	}
}

// exposed proves that what d reads under cloud lies in its support. The frame
// rule would be wrong otherwise.
func (p *Prover) exposed(d *defs.Def) Outcome {
	clouded := false
	fl.Walk(d.Body, func(e fl.Expr) {
		u, ok := e.(fl.Unary)
		clouded = clouded || ok && u.Op == fl.Cloud
	})
	if !clouded || d.Name.Pkg != p.Index.Program.Pkg && !guess.IsPrefix(d) {
		return Outcome{}
	}
	for depth := range min(3, p.Rounds) {
		t := encode.New(encode.Config{Walks: p.walks, Depth: depth}, false)
		claim, marks := t.Exposed(d)
		if (asker{p, p.Resource, p.Dump(d.Name)}).ask(t, t.And(marks, t.Not(claim)), "reads under cloud") == solver.Unsat {
			return Outcome{}
		}
	}
	return failure(fl.CatSpec, d.Pos, "%s may read a node under cloud that is outside its support, so a store could change it unseen", d.Name)
}

func (p *Prover) leansOnInvalid(name fl.Name, pos fl.Pos, used []*defs.Def) Outcome {
	for _, d := range used {
		if p.invalid[d] {
			return failure(fl.CatSpec, pos, "%s is not checked, because it needs the ill-formed definition %s", name, d.Name)
		}
	}
	return Outcome{}
}
