package kernel

import (
	"context"

	"github.com/flvet/flvet/logic/internal/kernel/encode"
	"github.com/flvet/flvet/logic/internal/kernel/solver"
	"github.com/flvet/flvet/logic/internal/kernel/term"
)

// A Meter limits what a series of queries may cost.
type Meter interface {
	// Grant returns how much of some resource the next query gets. With 0 it is not asked.
	Grant(resource int) int
	// Charge is told of each answer.
	Charge(script string, answer solver.Answer)
	// Context ends when the answers are no longer wanted.
	Context() context.Context
}

// ask returns the solver's view of goal. Only Unsat proves anything.
func (k *Kernel) ask(plan Plan, t *encode.Theory, goal *term.Term, about string) solver.Status {
	if goal.Op == term.False {
		return solver.Unsat
	}
	ctx, resource := k.ctx, plan.Resource
	if plan.Meter != nil {
		ctx, resource = plan.Meter.Context(), plan.Meter.Grant(resource)
	}
	if resource <= 0 || k.Err() != nil {
		return solver.Exhausted
	}
	q := solver.Query{Script: t.Script(goal, false), Resource: resource}
	answer, err := k.pool.Decide(ctx, q)
	if err != nil {
		if ctx.Err() == nil || k.ctx.Err() != nil {
			k.Fail(err)
		}
		return solver.Exhausted
	}
	if plan.Meter != nil {
		plan.Meter.Charge(q.Script, answer)
	}
	if plan.Watch != nil {
		plan.Watch(about, t.Script(goal, true), answer.Status)
	}
	return answer.Status
}
