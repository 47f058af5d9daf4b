package kernel

import (
	"fmt"
	"maps"
	"reflect"
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
	"github.com/flvet/flvet/logic/internal/kernel/solver"
	"github.com/flvet/flvet/logic/internal/kernel/vc"
)

// An endless execution either goes round one loop of one call for ever, or has calls
// that nest without end, from some depth on all within one recursion. Measures rule
// out both, and are checked on the condition that all other checks hold. A check that
// does not hold is a finding of its own, and the execution's fault is then that one.

// A Descent is the checks that some measures get smaller in one procedure.
type Descent struct {
	Checks []vc.Check

	kernel     *Kernel
	name       fl.Name
	measures   vc.Measures
	plan       Plan
	conditions *vc.Conditions
	pending    []int
}

// Descend generates the checks of some measures. They may rest on the guesses that p has
// proved, and on its proposed invariants if it is finished.
func (p *Proof) Descend(plan Plan, m vc.Measures) *Descent {
	k := p.kernel
	proposes := p.proc != k.Index.Proc(p.proc.Name)
	if p.under == nil || p.hopeful || proposes && len(p.Pending(0)) > 0 {
		panic("a measure would rest on what nobody answers for")
	}
	m = vc.Measures{Loops: cloned(m.Loops), Procs: cloned(m.Procs), Promises: cloned(m.Promises)}
	claim := p.proc.Exprs()
	for _, measure := range slices.AppendSeq(slices.Collect(maps.Values(m.Loops)), maps.Values(m.Procs)) {
		claim = append(claim, measure...)
	}
	claim = append(claim, slices.Concat(slices.Collect(maps.Values(m.Promises))...)...)
	opts := vc.Options{Dropped: p.fallen(), Confined: p.confined, Measures: m}
	c := vc.Generate(k.config(plan, claim...), p.proc, opts)
	d := &Descent{Checks: c.Checks, kernel: k, name: p.proc.Name, measures: m, plan: plan, conditions: c}
	for i, check := range c.Checks {
		if check.Category == fl.CatEndless && !check.Settled {
			d.pending = append(d.pending, i)
		}
	}
	return d
}

func cloned[K comparable, L ~[]fl.Expr](lists map[K]L) map[K]L {
	c := map[K]L{}
	for key, m := range lists {
		c[key] = slices.Clone(m)
	}
	return c
}

// Pending returns the checks of measures that are not proved yet.
func (d *Descent) Pending() []int { return slices.Clone(d.pending) }

// Prove asks whether any of the checks can fail.
func (d *Descent) Prove(checks []int) solver.Status {
	status := d.kernel.ask(d.plan, d.conditions.Theory, d.conditions.Failure(checks, false), fmt.Sprint("measures ", checks))
	if status == solver.Unsat {
		d.pending = slices.DeleteFunc(d.pending, func(i int) bool { return slices.Contains(checks, i) })
	}
	return status
}

// Ends returns c with the termination that its procedure claims, if the descents show that
// of each procedure that it awaits. Otherwise it returns c as it is.
func (k *Kernel) Ends(c Certificate, descents []*Descent) Certificate {
	if c.kernel != k {
		return c
	}
	proved := slices.DeleteFunc(slices.Clone(descents), func(d *Descent) bool { return d.kernel != k || len(d.pending) > 0 })
	if !k.promisesKept(proved) {
		return c
	}
	for _, p := range k.Index.Proc(c.name).Awaited() {
		if len(p.Blocks) == 0 || !loopsEnd(p, proved) || !recursionEnds(k.Index.Cycle(p), proved) {
			return c
		}
	}
	c.partial = false
	return c
}

// promisesKept reports whether each promise that a descent assumes is checked by one, in the
// body that makes it. Then none can be the first to be broken.
func (k *Kernel) promisesKept(proved []*Descent) bool {
	for _, d := range proved {
		for name, promises := range d.measures.Promises {
			keeps := func(e *Descent) bool { return e.name == name && reflect.DeepEqual(e.measures.Promises[name], promises) }
			if len(k.Index.Proc(name).Blocks) == 0 || !slices.ContainsFunc(proved, keeps) {
				return false
			}
		}
	}
	return true
}

// loopsEnd reports whether each loop of p has a measure. They need not be related.
func loopsEnd(p *defs.Proc, proved []*Descent) bool {
	for head := range vc.Bodies(p.Blocks) {
		covers := func(d *Descent) bool {
			_, ok := d.measures.Loops[head]
			return ok && d.name == p.Name
		}
		if !slices.ContainsFunc(proved, covers) {
			return false
		}
	}
	return true
}

// recursionEnds reports whether one choice of measures for the procedures of a cycle is proved of each.
func recursionEnds(cycle []*defs.Proc, proved []*Descent) bool {
	serves := func(choice *Descent) bool {
		for _, p := range cycle {
			_, chosen := choice.measures.Procs[p.Name]
			agrees := func(d *Descent) bool {
				return d.name == p.Name && reflect.DeepEqual(d.measures.Procs, choice.measures.Procs)
			}
			if !chosen || !slices.ContainsFunc(proved, agrees) {
				return false
			}
		}
		return true
	}
	return len(cycle) == 0 || slices.ContainsFunc(proved, serves)
}
