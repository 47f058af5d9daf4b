package search

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
	"github.com/flvet/flvet/logic/internal/kernel/encode"
	"github.com/flvet/flvet/logic/internal/search/guess"
	"github.com/flvet/flvet/logic/internal/search/refute"
)

// trim returns the inferred lemmas without which pr cannot be finished, if the
// prover is to find that out.
func (p *Prover) trim(pr proof, used []*defs.Def, depth int, inferred []encode.Lemma) []encode.Lemma {
	if !p.Trim {
		return inferred
	}
	for i := len(inferred) - 1; i >= 0; i-- {
		if fewer := slices.Concat(inferred[:i], inferred[i+1:]); pr.snapshot().attempt(p.config(used, depth, fewer), true) {
			inferred = fewer
		}
	}
	return inferred
}

// infer returns the conjectures about some definitions, basic or of the given
// tier, that small heaps do not refute and that induction proves.
func (p *Prover) infer(used []*defs.Def, tier guess.Tier) []encode.Lemma {
	if !p.Infer {
		return nil
	}
	var inPlay, all []*defs.Def
	key := []byte{byte(tier)}
	for _, d := range p.Index.Defs {
		if d.Group.Recursive && !p.invalid[d] {
			all, key = append(all, d), append(key, 0)
			if slices.Contains(used, d) {
				inPlay, key[len(key)-1] = append(inPlay, d), 1
			}
		}
	}
	return p.inferred.get(string(key), func() []encode.Lemma {
		var proved []encode.Lemma
		if tier > guess.Basic {
			proved = slices.Clip(p.infer(used, guess.Basic))
		}
		families := guess.Conjectures(p.walks, inPlay, all, tier)
		fates := p.refuter.Filter(slices.Concat(families...))
		for _, family := range families {
			for i, l := range family {
				if fates[i] == refute.Survived && p.follows(l, proved) {
					proved = addLemmas(proved, encode.Lemma{Lemma: l})
					break
				}
			}
			fates = fates[len(family):]
		}
		return proved
	})
}

// addLemmas appends the lemmas that read like none in list.
func addLemmas(list []encode.Lemma, lemmas ...encode.Lemma) []encode.Lemma {
	for _, l := range lemmas {
		text := l.Body.String()
		if !slices.ContainsFunc(list, func(e encode.Lemma) bool { return e.Body.String() == text }) {
			list = append(list, l)
		}
	}
	return list
}

// follows reports whether a short effort proves a conjecture, with the help of
// the earlier ones if need be.
func (p *Prover) follows(l fl.Lemma, earlier []encode.Lemma) bool {
	pr, used := &lemmaProof{asker: p.modest(), lemma: l}, p.Index.Used(l.Body)
	earlier = slices.DeleteFunc(slices.Clone(earlier), func(e encode.Lemma) bool {
		return slices.ContainsFunc(p.Index.Used(e.Body), func(d *defs.Def) bool { return !slices.Contains(used, d) })
	})
	// The lemmas about one shape alone are cheap to use, and the most often needed.
	plain := slices.DeleteFunc(slices.Clone(earlier), func(e encode.Lemma) bool { return guess.Relates(e.Lemma) })
	return pr.attempt(p.config(used, 0, plain), true) || pr.attempt(p.config(used, 1, plain), true) ||
		len(plain) < len(earlier) && pr.attempt(p.config(used, 0, earlier), true)
}

// invented returns the definitions that the lemmas use and the user did not write.
func (p *Prover) invented(lemmas []fl.Lemma) []fl.Def {
	var used []*defs.Def
	for _, l := range lemmas {
		used = defs.AddNew(used, p.Index.Used(l.Body)...)
	}
	var made []fl.Def
	for _, d := range p.Index.Defs {
		if guess.IsPrefix(d) && slices.Contains(used, d) {
			made = append(made, d.Def)
		}
	}
	return made
}
