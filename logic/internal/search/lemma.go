package search

import (
	"fmt"
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/encode"
	"github.com/flvet/flvet/logic/internal/kernel/solver"
)

type lemmaProof struct {
	asker
	lemma fl.Lemma
	open  bool // the solver had the budget to give up on it
	stuck bool
}

func (pr *lemmaProof) hopeless() bool { return pr.stuck }

func (pr *lemmaProof) snapshot() proof {
	c := *pr
	c.dump = nil
	return &c
}

// attempt keeps nothing from earlier ones, since another theory may split the
// lemma into other conjuncts.
func (pr *lemmaProof) attempt(cfg encode.Config, _ bool) bool {
	t := encode.New(cfg, false)
	pr.showLemmas(cfg)
	for i, goals := range t.Steps(pr.lemma) {
		proved := false
		pr.stuck = true
		for j := 0; j < len(goals) && !proved; j++ {
			status := pr.ask(t, goals[j], fmt.Sprintf("conjunct %d, induction %d", i+1, j+1))
			proved, pr.stuck = status == solver.Unsat, pr.stuck && status == solver.Exhausted
		}
		if !proved {
			pr.open = pr.open || !pr.stuck
			return false
		}
	}
	return true
}

// jointly returns the most lemmas that one induction proves together, as those
// about mutually recursive definitions need.
func (a asker) jointly(cfg encode.Config, lemmas []fl.Lemma) []bool {
	alive := slices.Repeat([]bool{true}, len(lemmas))
	for again := true; again; {
		var places []int
		var current []fl.Lemma
		for i, l := range lemmas {
			if alive[i] {
				places, current = append(places, i), append(current, l)
			}
		}
		t := encode.New(cfg, false)
		again = false
		for i, goal := range t.JointSteps(current) {
			if a.ask(t, goal, "joint induction") != solver.Unsat {
				alive[places[i]], again = false, true
			}
		}
	}
	return alive
}
