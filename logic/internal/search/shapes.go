package search

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
	"github.com/flvet/flvet/logic/internal/search/guess"
)

// A shapeKey stands for the lemmas that tie a walk to some predicates: that
// where they hold, the walk ends, or stays within their support.
type shapeKey struct {
	predicates *defs.Group
	walker     *defs.Group
	ends       bool
}

// shapeLemmas returns the lemmas that tie the walks of the given definitions to
// the predicates among them. Nearly every proof needs them, so they are proved
// unasked. If below is not nil, only the predicates that it builds on count.
func (p *Prover) shapeLemmas(used []*defs.Def, below *defs.Group) []lemma {
	var keys []shapeKey
	for _, pred := range used {
		if !pred.Group.Inductive || below != nil && (pred.Group == below || !slices.Contains(below.Defs[0].Uses, pred)) {
			continue
		}
		for _, d := range used {
			// Of the predicates that stop at a hole, only the tree itself bounds a walk, and only one that stops there too.
			if !d.Group.Recursive || guess.IsOfForest(pred) && (!p.forest.IsContext(pred) || !guess.IsOfForest(d)) {
				continue
			}
			if !slices.ContainsFunc(d.Params, isNode) && counts(d) {
				continue // it does not walk
			}
			walker := p.walker(d)
			if guess.IsOfForest(pred) == guess.IsOfForest(d) {
				keys = defs.AddNew(keys, shapeKey{pred.Group, walker, false})
			}
			if !d.Group.Inductive {
				keys = defs.AddNew(keys, shapeKey{pred.Group, walker, true})
			}
		}
	}
	var lemmas []lemma
	for _, key := range keys {
		lemmas = append(lemmas, p.shapes.Get(key, func() []lemma { return p.proveShapes(key) })...)
	}
	return lemmas
}

func isNode(v fl.Var) bool { return v.Sort.Kind == fl.Ref }

// walker returns the group that stands for all with the walk of d.
func (p *Prover) walker(d *defs.Def) *defs.Group {
	walk, _ := p.kernel.Walk(d)
	i := slices.IndexFunc(p.Index.Defs, func(e *defs.Def) bool {
		w, _ := p.kernel.Walk(e)
		return e == d || w == walk && len(e.Group.Defs) == 1 && len(d.Group.Defs) == 1
	})
	return p.Index.Defs[i].Group
}

func (p *Prover) proveShapes(key shapeKey) []lemma {
	var families [][]fl.Lemma
	for _, pred := range key.predicates.Defs {
		for _, d := range key.walker.Defs {
			families = append(families, guess.Shapes(p.kernel, pred, d, key.ends)...)
		}
	}
	used := defs.AddNew(slices.Clone(key.predicates.Defs[0].Uses), key.walker.Defs[0].Uses...)
	r := round{depth: 1, lemmas: p.shapeLemmas(used, key.predicates)}
	var lemmas []lemma
	if len(key.predicates.Defs) > 1 {
		for _, theorem := range p.modest().jointly(r, slices.Concat(families...)) {
			lemmas = append(lemmas, lemma{Theorem: theorem, quiet: true})
		}
		return lemmas
	}
	for _, family := range families {
		for _, l := range family {
			if theorem := p.modest().prove(l, r); theorem != nil {
				lemmas = append(lemmas, lemma{Theorem: theorem, quiet: true})
				break
			}
		}
	}
	return lemmas
}
