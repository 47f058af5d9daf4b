package kernel

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
	"github.com/flvet/flvet/logic/internal/kernel/encode"
	"github.com/flvet/flvet/logic/internal/kernel/solver"
)

// Select names the definitions that proofs may use. They must be free of faults, and
// include all that they lead to. No proof starts while one of them is [Kernel.Hiding].
func (k *Kernel) Select(selected []*defs.Def) {
	for _, d := range selected {
		if d.Fault != "" || !within(d.Uses, selected) {
			panic("an ill-formed definition is selected")
		}
	}
	k.walks = encode.NewWalks(k.Index, selected)
	k.selected = slices.Clone(selected)
}

func within(some, all []*defs.Def) bool {
	return !slices.ContainsFunc(some, func(d *defs.Def) bool { return !slices.Contains(all, d) })
}

func (k *Kernel) admits(es ...fl.Expr) bool {
	return within(k.Index.Used(es...), k.selected) && !slices.ContainsFunc(k.selected, k.Hiding)
}

func hasCloud(e fl.Expr) bool {
	u, ok := e.(fl.Unary)
	return ok && u.Op == fl.Cloud || slices.ContainsFunc(fl.Operands(e), hasCloud)
}

// Hiding reports whether d may read a node under cloud that is outside its support.
// The frame rule would be wrong of it.
func (k *Kernel) Hiding(d *defs.Def) bool { return k.hiding[d] }

// Expose tries to prove that the selected definition d is not [Kernel.Hiding]. The
// proof is about one heap, and so needs no frame rule. It uses no lemma.
func (k *Kernel) Expose(d *defs.Def, plan Plan) {
	t := encode.New(encode.Config{Walks: k.walks, Guide: plan.Guide, Survey: k.Index.Survey(d.Body)}, false)
	claim, marks := t.Exposed(d)
	if k.ask(plan, t, t.And(marks, t.Not(claim)), "reads under cloud") == solver.Unsat {
		k.hiding[d] = false
	}
}

// Unite lets the walks of some definitions share a support, where the plan proves
// that they have the same.
func (k *Kernel) Unite(among func(*defs.Def) bool, plan Plan) {
	k.walks.Unite(among, func(l fl.Lemma) bool {
		theorem, _ := k.Prove(l, plan)
		return theorem != nil
	})
}

// Walk returns the walk of a selected recursive definition, and which of its
// parameters are those of the walk.
func (k *Kernel) Walk(d *defs.Def) (*encode.Walk, []bool) { return k.walks.Of(d) }
