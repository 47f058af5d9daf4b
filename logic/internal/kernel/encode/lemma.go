package encode

import (
	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/term"
)

// A Lemma is a lemma with advice on its use.
type Lemma struct {
	fl.Lemma
	// Quiet says that it is of use only in a proof that has all its symbols.
	Quiet bool
}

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
		if h.ruled {
			continue
		}
		h.ruled = true
		for i, l := range t.Lemmas {
			vars := make([]*Term, len(l.Params))
			for j, p := range l.Params {
				vars[j] = t.slot(-1-i-j*len(t.Lemmas), sortOf(p.Sort))
			}
			claims, _ := t.claims(l.Lemma, h, vars)
			for _, claim := range claims {
				rule := t.quantify(vars, claim, nil)
				if l.Quiet {
					rule.When = t.symbolsOf(claim)
				}
				t.rules = append(t.rules, rule)
				// A hypothesis that is carried forward into h occurs in no goal.
				if triggers := rule.Axiom.Triggers; !l.Quiet && len(triggers) > 0 && t.forward(triggers[0][0]) {
					for _, f := range t.symbolsOf(claim) {
						t.rules = append(t.rules, term.Rule{Axiom: rule.Axiom, When: []*term.Func{f}})
					}
				}
			}
		}
	}
}

func (t *Theory) symbolsOf(terms ...*Term) []*term.Func {
	var funcs []*term.Func
	term.Walk(func(x *Term) bool {
		if _, ok := t.meaning[x.Fn]; ok {
			funcs = append(funcs, x.Fn)
		}
		return true
	}, terms...)
	return funcs
}
