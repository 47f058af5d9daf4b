package search

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
	"github.com/flvet/flvet/logic/internal/search/guess"
	"github.com/flvet/flvet/logic/internal/search/trigger"
)

// treeLemmas returns the lemmas of a tier, [guess.Links] or a later one, about the
// trees among some definitions. If a hole is among those too, it can be moved.
func (p *Prover) treeLemmas(used []*defs.Def, tier guess.Tier) []lemma {
	if tier == guess.Holes && slices.ContainsFunc(used, guess.IsOfForest) {
		tier = guess.Paths
	}
	return slices.DeleteFunc(slices.Clone(p.treeSteps(used, tier)), func(l lemma) bool { return l.scaffold })
}

// treeSteps also returns those that serve only to prove the others.
func (p *Prover) treeSteps(used []*defs.Def, tier guess.Tier) []lemma {
	if !p.Infer {
		return nil
	}
	inPlay, key := p.inPlay(slices.DeleteFunc(slices.Clone(used), guess.IsInvented), tier)
	return p.inferred.Get(key, func() []lemma {
		var proved []lemma
		if tier > guess.Members {
			proved = slices.Clip(p.treeSteps(used, tier-1))
		}
		for _, step := range p.forest.Conjectures(p.kernel, inPlay, tier) {
			l := p.takeStep(step, proved)
			if l.Theorem != nil {
				proved = addLemmas(proved, l)
			}
		}
		return proved
	})
}

// takeStep tries to prove a step from the earlier ones.
func (p *Prover) takeStep(step guess.Step, earlier []lemma) lemma {
	used := p.Index.Used(step.Body)
	l := lemma{focused: true, scaffold: step.Scaffold}
	if slices.ContainsFunc(used, func(d *defs.Def) bool { return p.invalid[d] }) {
		return l
	}
	for _, e := range earlier {
		l.basis = append(l.basis, e.Theorem)
	}
	for depth := 0; depth < 2 && l.Theorem == nil; depth++ {
		l.Theorem = p.modest().prove(step.Lemma, p.round(used, depth, loud(l.basis...)))
	}
	return l
}

// hasHole reports whether l is about a tree with a hole.
func (p *Prover) hasHole(l lemma) bool {
	return slices.ContainsFunc(p.Index.Used(l.body()), func(d *defs.Def) bool { return guess.HoleOf(d) >= 0 })
}

// focus returns how a procedure whose annotations use some definitions is to use the
// lemmas of a round. With written, the user's lemmas about holes are treated like
// inferred ones, of which they may be copies.
func (p *Prover) focus(used []*defs.Def, lemmas []lemma, written bool) trigger.Focus {
	focus := trigger.Focus{Holes: map[string]int{}, Sealed: map[string]bool{}, Up: map[string]bool{}}
	for _, l := range lemmas {
		focused := l.focused || written && !l.quiet && (p.hasHole(l) || p.picksNodes(l.body()))
		focus.Lemmas = append(focus.Lemmas, focused)
		if !focused {
			continue
		}
		for _, d := range p.Index.Used(l.body()) {
			if up, ok := guess.Up(p.Index, d); ok {
				focus.Up[up.Name] = true
			}
			if hole := guess.HoleOf(d); hole >= 0 {
				focus.Holes[d.Name.Local] = hole
				focus.Sealed[d.Name.Local] = !slices.Contains(used, d)
			}
		}
	}
	return focus
}

// picksNodes reports whether the claims speak of a node, or each node, of a set.
func (p *Prover) picksNodes(claims ...fl.Expr) bool {
	for _, d := range p.Index.Used(claims...) {
		if !d.Group.Recursive {
			claims = append(slices.Clip(claims), d.Body)
		}
	}
	found := false
	for _, claim := range claims {
		fl.Walk(claim, func(e fl.Expr) {
			switch e := e.(type) {
			case fl.Binary:
				found = found || e.Op == fl.In && e.X.Type().Kind == fl.Ref
			case fl.All:
				found = found || e.Var.Sort.Kind == fl.Ref
			}
		})
	}
	return found
}

// inTrees reports whether the proof is about a node that is somewhere in a tree.
func (e *effort) inTrees() bool {
	return !e.proof.broke() && e.picksNodes(e.proof.claims()...) && len(e.treeLemmas(e.used, guess.Members)) > 0
}

// withWrittenHoles tries the user's lemmas about holes, if there are any, in focus.
func (e *effort) withWrittenHoles() bool {
	_, isProc := e.proof.(*procProof)
	if !isProc || !slices.ContainsFunc(e.round(e.used, 0, nil).lemmas, e.hasHole) {
		return false
	}
	e.written = true
	defer func() { e.written = false }()
	return e.cutting(0, nil, slices.Concat(fewCuts, manyCuts)...)
}

// grafting tries what holds at the nodes of a tree, and then cutting it where it is written.
func (e *effort) grafting() bool {
	if !e.inTrees() {
		return false
	}
	e.cuts = fewCuts[0]
	return e.try(0, false, e.treeLemmas(e.used, guess.Members)) || e.cutting(0, e.treeLemmas(e.used, guess.Holes), fewCuts...)
}

// graftingWidely also cuts a tree where it is read, and then adds the basic lemmas.
func (e *effort) graftingWidely() bool {
	if !e.inTrees() {
		return false
	}
	holes := e.treeLemmas(e.used, guess.Holes)
	basic := e.infer(e.used, guess.Basic)
	return e.cutting(0, holes, manyCuts...) || len(basic) > 0 && e.cutting(0, slices.Concat(holes, basic), fewCuts...) ||
		e.cutting(1, holes, fewCuts...)
}

// splicing cuts a list at a node that a function finds.
func (e *effort) splicing() bool {
	if !e.Infer || e.proof.broke() || !slices.ContainsFunc(e.used, e.forest.IsFinder) {
		return false
	}
	links := e.treeLemmas(e.used, guess.Links)
	return len(links) > 0 && e.cutting(0, slices.Concat(links, e.infer(e.used, guess.Basic)), trigger.Cuts{})
}

// The choices of where to cut, the likeliest first.
var (
	fewCuts  = []trigger.Cuts{{Rank: 1, Afresh: true}, {Read: true, Rank: 1, Afresh: true}, {Rank: 2}, {Read: true, Rank: 2}}
	manyCuts = []trigger.Cuts{{}, {Read: true}}
)

// cutting makes an attempt with each choice of cuts.
func (e *effort) cutting(depth int, inferred []lemma, choices ...trigger.Cuts) bool {
	for _, e.cuts = range choices {
		if e.try(depth, true, inferred) {
			return true
		}
	}
	e.cuts = trigger.Cuts{}
	return false
}
