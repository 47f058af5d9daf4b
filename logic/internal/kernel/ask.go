package kernel

import (
	"github.com/flvet/flvet/logic/internal/kernel/encode"
	"github.com/flvet/flvet/logic/internal/kernel/solver"
	"github.com/flvet/flvet/logic/internal/kernel/term"
)

// ask returns the solver's view of goal. Only Unsat proves anything.
func (k *Kernel) ask(plan Plan, t *encode.Theory, goal *term.Term, about string) solver.Status {
	if goal.Op == term.False {
		return solver.Unsat
	}
	q := solver.Query{Script: t.Script(goal, false), Resource: plan.Resource}
	key, err := k.pool.Key(q)
	if err != nil {
		k.Fail(err)
	}
	if k.Err() != nil {
		return solver.Exhausted
	}
	status := k.answers.Get(key, func() solver.Status { return k.answer(key, q) })
	if plan.Watch != nil {
		plan.Watch(about, t.Script(goal, true), status)
	}
	return status
}

// answer consults the cache first. Its key is a hash of the whole query, which
// holds no position and none of the user's names.
func (k *Kernel) answer(key [32]byte, q solver.Query) solver.Status {
	entry, ok := k.cache.Get(key)
	if ok && len(entry) == 1 && solver.Status(entry[0]) <= solver.Exhausted {
		return solver.Status(entry[0])
	}
	answer, err := k.pool.Check(k.ctx, q)
	if err != nil {
		k.Fail(err)
		return solver.Exhausted
	}
	k.cache.Put(key, []byte{byte(answer.Status)})
	return answer.Status
}
