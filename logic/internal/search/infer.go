package search

import (
	"fmt"
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
	"github.com/flvet/flvet/logic/internal/search/guess"
	"github.com/flvet/flvet/logic/internal/search/refute"
)

// trim returns the inferred lemmas without which pr cannot be finished, if the
// prover is to find that out.
func (p *Prover) trim(pr proof, used []*defs.Def, last round, inferred []lemma) []lemma {
	if !p.Trim {
		return inferred
	}
	for i := len(inferred) - 1; i >= 0; i-- {
		fewer := slices.Concat(inferred[:i], inferred[i+1:])
		r := p.round(used, last.depth, fewer)
		r.trees = p.focus(used, r.lemmas, false)
		r.trees.Cuts = last.trees.Cuts
		r.ends = last.ends
		if pr.snapshot().attempt(r, true) {
			inferred = fewer
		}
	}
	return inferred
}

// infer returns the conjectures about some definitions, basic or of the given
// tier, that small heaps do not refute and that induction proves.
func (p *Prover) infer(used []*defs.Def, tier guess.Tier) []lemma {
	if !p.Infer {
		return nil
	}
	inPlay, key := p.inPlay(used, tier)
	all, _ := p.inPlay(p.Index.Defs, tier)
	return p.inferred.Get(key, func() []lemma {
		var proved []lemma
		if tier > guess.Basic {
			proved = slices.Clip(p.infer(used, guess.Basic))
		}
		families := guess.Conjectures(p.kernel, inPlay, all, tier)
		fates := p.refuter.Filter(slices.Concat(families...))
		for _, family := range families {
			for i, l := range family {
				if fates[i] != refute.Survived {
					continue
				}
				if theorem := p.follows(l, proved); theorem != nil {
					proved = addLemmas(proved, lemma{Theorem: theorem})
					break
				}
			}
			fates = fates[len(family):]
		}
		return proved
	})
}

// inPlay returns the valid recursive definitions among used, and a key for a tier about them.
func (p *Prover) inPlay(used []*defs.Def, tier guess.Tier) (inPlay []*defs.Def, key string) {
	key = fmt.Sprint(tier)
	for i, d := range p.Index.Defs {
		if d.Group.Recursive && !p.invalid[d] && !d.Opaque && slices.Contains(used, d) {
			inPlay = append(inPlay, d)
			key += fmt.Sprint(" ", i)
		}
	}
	return inPlay, key
}

// addLemmas appends the lemmas that read like none in list.
func addLemmas(list []lemma, lemmas ...lemma) []lemma {
	for _, l := range lemmas {
		text := l.body().String()
		if !slices.ContainsFunc(list, func(e lemma) bool { return e.body().String() == text }) {
			list = append(list, l)
		}
	}
	return list
}

// follows returns a conjecture as a theorem if a short effort proves it, with the
// help of the earlier ones if need be.
func (p *Prover) follows(l fl.Lemma, earlier []lemma) *kernel.Theorem {
	used := p.Index.Used(l.Body)
	earlier = slices.DeleteFunc(slices.Clone(earlier), func(e lemma) bool {
		return slices.ContainsFunc(p.Index.Used(e.body()), func(d *defs.Def) bool { return !slices.Contains(used, d) })
	})
	// The lemmas about one shape alone are cheap to use, and the most often needed.
	plain := slices.DeleteFunc(slices.Clone(earlier), func(e lemma) bool { return guess.Relates(e.Lemma()) })
	for depth := range 2 {
		if theorem := p.modest().prove(l, p.round(used, depth, plain)); theorem != nil {
			return theorem
		}
	}
	if len(plain) == len(earlier) {
		return nil
	}
	return p.modest().prove(l, p.round(used, 0, earlier))
}

// invented returns the definitions that the claims use and the user did not write.
func (p *Prover) invented(claims []fl.Expr) []fl.Def {
	used := p.Index.Used(claims...)
	var made []fl.Def
	for _, d := range p.Index.Defs {
		if guess.IsInvented(d) && slices.Contains(used, d) {
			made = append(made, d.Def)
		}
	}
	return made
}
