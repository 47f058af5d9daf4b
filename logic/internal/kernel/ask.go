package kernel

import (
	"github.com/flvet/flvet/logic/internal/kernel/encode"
	"github.com/flvet/flvet/logic/internal/kernel/solver"
	"github.com/flvet/flvet/logic/internal/kernel/term"
)

// A Meter limits what a series of queries may cost.
type Meter interface {
	// Grant returns how much of some resource the next query gets. With 0 it is not asked.
	Grant(resource int) int
	// Charge is told of each answer, and of the size of its script in bytes.
	Charge(answer solver.Answer, size int)
}

// ask returns the solver's view of goal. Only Unsat proves anything.
func (k *Kernel) ask(plan Plan, t *encode.Theory, goal *term.Term, about string) solver.Status {
	if goal.Op == term.False {
		return solver.Unsat
	}
	resource := plan.Resource
	if plan.Meter != nil {
		resource = plan.Meter.Grant(resource)
	}
	if resource <= 0 || k.Err() != nil {
		return solver.Exhausted
	}
	script := t.Script(goal, false)
	answer, err := k.pool.Decide(k.ctx, script, resource)
	if err != nil {
		k.Fail(err)
		return solver.Exhausted
	}
	if plan.Meter != nil {
		plan.Meter.Charge(answer, len(script))
	}
	if plan.Watch != nil {
		plan.Watch(about, t.Script(goal, true), answer.Status)
	}
	return answer.Status
}
