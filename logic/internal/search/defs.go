package search

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
	"github.com/flvet/flvet/logic/internal/search/guess"
)

// Defs checks that the definitions are well formed, and returns the outcomes of
// those that are not.
func (p *Prover) Defs() map[*defs.Def]Outcome {
	failed := map[*defs.Def]Outcome{}
	p.screen(failed, func(d *defs.Def) Outcome {
		if d.Fault != "" {
			return failure(fl.CatSpec, d.Pos, "%s", d.Fault)
		}
		return Outcome{}
	})
	p.selectValid(failed)
	before := len(failed)
	p.screen(failed, p.expose)
	if len(failed) > before {
		p.selectValid(failed)
	}
	// A failure here only leaves the supports apart.
	guard(fl.Name{}, 0, func() Outcome {
		written := func(d *defs.Def) bool { return !guess.IsInvented(d) }
		p.kernel.Unite(written, p.modest().plan(round{depth: 1}))
		return Outcome{}
	})
	return failed
}

// screen adds to failed the definitions that fail a check, and those that use them.
func (p *Prover) screen(failed map[*defs.Def]Outcome, check func(*defs.Def) Outcome) {
	for _, d := range p.Index.Defs {
		doomed := func(u *defs.Def) bool { return p.invalid[u] && (u == d || u.Group != d.Group) }
		if slices.ContainsFunc(d.Uses, doomed) {
			continue
		}
		if o := guard(d.Name, d.Pos, func() Outcome { return check(d) }); o.failed() {
			failed[d] = o
			p.invalid[d] = true
		}
	}
	for _, d := range p.Index.Defs {
		if o := p.leansOnInvalid(d.Name, d.Pos, d.Uses); o.failed() && !p.invalid[d] {
			failed[d] = o
		}
	}
	for d := range failed {
		p.invalid[d] = true
	}
}

// selectValid hands the kernel the definitions that have not failed. It gives up on
// the recursive ones if the kernel cannot translate them.
func (p *Prover) selectValid(failed map[*defs.Def]Outcome) {
	selectRest := func() Outcome {
		p.kernel.Select(slices.DeleteFunc(slices.Clone(p.Index.Defs), func(d *defs.Def) bool { return p.invalid[d] }))
		return Outcome{}
	}
	o := guard(fl.Name{Local: "this package's recursion"}, 0, selectRest)
	if !o.failed() {
		return
	}
	for _, d := range p.Index.Defs {
		if !p.invalid[d] && p.Index.Recurses(d.Body) {
			failed[d] = o
			p.invalid[d] = true
		}
	}
	selectRest()
}

// expose proves that what d reads under cloud lies in its support.
func (p *Prover) expose(d *defs.Def) Outcome {
	for depth := 0; depth < min(3, p.Rounds) && p.kernel.Hiding(d); depth++ {
		p.kernel.Expose(d, p.asker(d.Name).plan(round{depth: depth}))
	}
	if p.kernel.Hiding(d) {
		return failure(fl.CatSpec, d.Pos, "%s may read a node under cloud that is outside its support, so a store could change it unseen", d.Name)
	}
	return Outcome{}
}

func (p *Prover) leansOnInvalid(name fl.Name, pos fl.Pos, used []*defs.Def) Outcome {
	for _, d := range used {
		if p.invalid[d] {
			return failure(fl.CatSpec, pos, "%s is not checked, because it needs the ill-formed definition %s", name, d.Name)
		}
	}
	return Outcome{}
}
