package kernel

import (
	"fmt"
	"reflect"
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
	"github.com/flvet/flvet/logic/internal/kernel/encode"
	"github.com/flvet/flvet/logic/internal/kernel/solver"
	"github.com/flvet/flvet/logic/internal/kernel/term"
)

// A Theorem is a lemma that is true of every heap.
type Theorem struct {
	kernel *Kernel
	lemma  fl.Lemma
}

// Lemma returns what the theorem says.
func (t *Theorem) Lemma() fl.Lemma { return t.lemma }

// Certificate returns the zero value unless t is what a lemma or eqsp of the program claims.
func (t *Theorem) Certificate() Certificate {
	p := t.kernel.Index.Program
	claims := func(l fl.Lemma) bool { return reflect.DeepEqual(l, t.lemma) }
	includes := func(e fl.Eqsp) bool { return claims(t.kernel.Inclusions(e)) }
	if !slices.ContainsFunc(p.Lemmas, claims) && !slices.ContainsFunc(p.Eqsps, includes) {
		return Certificate{}
	}
	return Certificate{kernel: t.kernel, name: t.lemma.Name}
}

// Imported returns the eqsps and lemmas of other packages, which were proved there.
func (k *Kernel) Imported() []*Theorem {
	p := k.Index.Program
	var theorems []*Theorem
	for _, e := range p.Eqsps {
		if e.Name.Pkg != p.Pkg {
			theorems = append(theorems, k.Equations(e, &Theorem{k, k.Inclusions(e)})...)
		}
	}
	for _, l := range p.Lemmas {
		if l.Name.Pkg != p.Pkg {
			theorems = append(theorems, &Theorem{k, l})
		}
	}
	return slices.DeleteFunc(theorems, func(t *Theorem) bool { return !k.admits(t.lemma.Body) })
}

// Prove returns l as a theorem, or nil. Stuck then says that the solver ran out of
// budget on each way to prove some conjunct.
func (k *Kernel) Prove(l fl.Lemma, plan Plan) (theorem *Theorem, stuck bool) {
	t := k.theory(plan, l.Body)
	var steps [][]*term.Term
	if plan.Measure != nil {
		steps = t.MeasuredSteps(l, plan.Measure)
	} else {
		steps = t.Steps(l)
	}
	for i, goals := range steps {
		switch k.askAny(plan, t, goals, fmt.Sprint("conjunct ", i+1)) {
		case solver.Unsat:
		case solver.Exhausted:
			return nil, true
		default:
			return nil, false
		}
	}
	return &Theorem{k, l}, false
}

// theory returns the theory in which to prove some lemmas. A theorem may be used wherever
// its own text leaves the classes of storage apart, so nothing else may merge them here.
// A helper that holds only of merged classes is then left out.
func (k *Kernel) theory(plan Plan, claims ...fl.Expr) *encode.Theory {
	involved := claims
	if plan.Measure != nil {
		involved = append(slices.Clip(claims), plan.Measure)
	}
	cfg := k.config(plan, involved...)
	cfg.Survey.Fields = k.Index.Survey(claims...).Fields
	for _, claim := range claims {
		if mergesMore(cfg.Survey.Fields, k.Index.Survey(claim).Fields) {
			cfg.Survey.Fields = nil
		}
	}
	for i, helper := range cfg.Lemmas {
		if mergesMore(k.Index.Survey(helper.Body).Fields, cfg.Survey.Fields) {
			cfg.Lemmas[i].Body = fl.BoolLit{Value: true}
		}
	}
	return encode.New(cfg, false)
}

// mergesMore reports whether the fields a merge some classes that the fields b leave apart.
func mergesMore(a, b []fl.Field) bool {
	return slices.ContainsFunc(a, func(f fl.Field) bool { return defs.Mixed(a, f) && !defs.Mixed(b, f) })
}

// askAny returns Unsat if it rules out one of the goals.
func (k *Kernel) askAny(plan Plan, t *encode.Theory, goals []*term.Term, about string) solver.Status {
	best := solver.Exhausted
	for i, goal := range goals {
		status := k.ask(plan, t, goal, fmt.Sprintf("%s, induction %d", about, i+1))
		if status == solver.Unsat {
			return status
		}
		if status != solver.Exhausted {
			best = status
		}
	}
	return best
}

// ProveJointly tries one induction for all the lemmas, as mutual recursion needs. It
// returns them as theorems, or else the indexes of those whose step fails.
func (k *Kernel) ProveJointly(lemmas []fl.Lemma, plan Plan) (theorems []*Theorem, failed []int) {
	var bodies []fl.Expr
	for _, l := range lemmas {
		bodies = append(bodies, l.Body)
		theorems = append(theorems, &Theorem{k, l})
	}
	t := k.theory(plan, bodies...)
	for i, goal := range t.JointSteps(lemmas) {
		if k.ask(plan, t, goal, "joint induction") != solver.Unsat {
			failed = append(failed, i)
		}
	}
	if len(failed) > 0 {
		return nil, failed
	}
	return theorems, nil
}

// Inclusions returns the lemma that proves e.
func (k *Kernel) Inclusions(e fl.Eqsp) fl.Lemma {
	l, _ := k.sameSupports(e)
	return l
}

func (k *Kernel) sameSupports(e fl.Eqsp) (fl.Lemma, []fl.Expr) {
	ds := make([]*defs.Def, len(e.Defs))
	for i, name := range e.Defs {
		ds[i] = k.Index.Def(name)
	}
	l, supports := encode.SameSupports(ds, func(d *defs.Def, i int) bool { return d.Params[i].Sort.Kind == fl.Ref })
	l.Name, l.Pos = e.Name, e.Pos
	return l, supports
}

// Equations restates the [Kernel.Inclusions] of e: sets that include each other are equal.
func (k *Kernel) Equations(e fl.Eqsp, inclusions *Theorem) []*Theorem {
	l, supports := k.sameSupports(e)
	if inclusions.kernel != k || !reflect.DeepEqual(inclusions.lemma, l) {
		panic("an eqsp is not proved")
	}
	equation := func(a, b fl.Expr) *Theorem {
		return &Theorem{k, fl.Lemma{Params: l.Params, Body: fl.Binary{Op: fl.Eq, X: a, Y: b}}}
	}
	var theorems []*Theorem
	for _, other := range supports[1:] {
		theorems = append(theorems, equation(supports[0], other), equation(other, supports[0]))
	}
	return theorems
}
