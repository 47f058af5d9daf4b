package search

import "github.com/flvet/flvet/logic/internal/kernel/solver"

// A purse holds what one declaration may still spend on queries that prove nothing.
// It counts resource units and not time, so it runs out at the same query on any machine.
type purse struct{ left int }

// wastable is how many times the resource of a query a purse holds at first.
const wastable = 50

// Grant implements [kernel.Meter].
func (p *purse) Grant(resource int) int { return min(resource, max(p.left, 0)) }

// Charge implements [kernel.Meter].
func (p *purse) Charge(answer solver.Answer, _ int) {
	if answer.Status != solver.Unsat {
		p.left -= answer.Spent
	}
}

// empty reports whether all later queries will run out of budget at once.
func (p *purse) empty() bool { return p.left <= 0 }

// allowance returns a copy of a with a purse of its own.
func (a asker) allowance(units int) asker {
	a.purse = &purse{left: units}
	return a
}
