package encode

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/term"
)

// claims returns the conjuncts of a lemma in h, about vars.
func (t *Theory) claims(l fl.Lemma, h *Heap, vars []*Term) (claims []*Term, support *Term) {
	v := t.eval(l.Body, Env{State: Bind(h, l.Params, vars)})
	for _, c := range t.Conjuncts(v.Term) {
		used := make([]bool, len(vars))
		for i, v := range vars {
			used[i] = term.Mentions(v)(c)
		}
		claims = append(claims, t.Implies(t.haveTypes(pick(vars, used), pick(l.Params, used)), c))
	}
	return claims, v.Support
}

// applyLemmas states the lemmas for each observed heap that lacks them.
func (t *Theory) applyLemmas() {
	for _, h := range t.observed {
		if !h.ruled {
			h.ruled = true
			for i := range t.Lemmas {
				t.applyLemma(i, h)
			}
		}
	}
}

func (t *Theory) applyLemma(i int, h *Heap) {
	l := t.Lemmas[i]
	// All heaps share the variables, so that those which agree get one axiom.
	vars := make([]*Term, len(l.Params))
	for j, p := range l.Params {
		vars[j] = t.slot(-1-i-j*len(t.Lemmas), sortOf(p.Sort))
	}
	claims, _ := t.claims(l, h, vars)
	for _, claim := range claims {
		a := t.closed(Lemma, vars, claim, nil)
		a.Lemma = i
		advice := t.guide.Advise(a)
		mustBeHints(advice.Hints)
		for _, when := range advice.When {
			t.rules = append(t.rules, term.Rule{Axiom: advice.on(a), When: when})
			for _, hint := range advice.Hints {
				t.rules = append(t.rules, term.Rule{Axiom: hint, When: when})
			}
		}
	}
}

// closed returns the axiom that claim holds for all those of vars that it mentions.
func (t *Theory) closed(law Law, vars []*Term, claim, about *Term) Axiom {
	vars = slices.DeleteFunc(slices.Clone(vars), func(v *Term) bool { return !term.Mentions(v)(claim) })
	return Axiom{Law: law, Vars: vars, Body: claim, About: about}
}
