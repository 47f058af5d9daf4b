package search

import (
	"context"
	"crypto/sha256"

	"github.com/flvet/flvet/logic/internal/kernel/solver"
)

// A purse holds what one declaration may still spend on work that leads to no proof.
// It counts resource units and not time, so it runs out at the same query on any machine.
type purse struct {
	ctx   context.Context // ends when the answers are no longer wanted
	left  int
	toll  int // for a query, however short its search
	least int // a query that can have no more than this is not worth asking
	// proving is what the queries that succeeded have spent. As much again may be spent in
	// vain, since a proof that has taken long so far has more to fail at.
	proving int
	paid    map[[sha256.Size]byte]int // by script, since to ask again costs nothing
}

// allowance returns a copy of a with a purse of its own.
func (a asker) allowance(units int) asker {
	a.purse = &purse{ctx: a.ctx, left: units, toll: units / 500, least: units / 100, paid: map[[sha256.Size]byte]int{}}
	return a
}

func (p *purse) balance() int { return p.left + p.proving }

// empty reports whether all later queries will run out of budget at once.
func (p *purse) empty() bool { return p.balance() <= p.least || p.ctx.Err() != nil }

// Context implements [kernel.Meter].
func (p *purse) Context() context.Context { return p.ctx }

// Grant implements [kernel.Meter]. No query gets all that is left, since one that has no
// end must not keep the next attempt from being made.
func (p *purse) Grant(resource int) int {
	if p.empty() {
		return 0
	}
	return min(resource, p.balance()-p.balance()/4)
}

// Charge implements [kernel.Meter].
func (p *purse) Charge(script string, answer solver.Answer) {
	key := sha256.Sum256([]byte(script))
	if answer.Spent <= p.paid[key] {
		return
	}
	p.paid[key] = answer.Spent
	if answer.Status == solver.Unsat {
		p.proving += answer.Spent + p.toll
	} else {
		p.left -= answer.Spent + p.toll
	}
}
