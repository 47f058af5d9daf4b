package search

import (
	"slices"
	"strings"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
	"github.com/flvet/flvet/logic/internal/search/invariant"
	"github.com/flvet/flvet/logic/internal/search/refute"
	"github.com/flvet/flvet/logic/internal/search/vary"
	"github.com/flvet/flvet/logic/internal/words"
)

// callees returns those on the way to the suspect that can have a bearing on it, the latest first.
func (q *inquiry) callees() (callees []*defs.Proc) {
	names := q.Callees
	if q.AfterLoop { // an earlier iteration may have made any call
		names = nil
		for _, callee := range q.proc.Callees {
			names = append(names, callee.Name)
		}
	}
	for _, name := range slices.Backward(names) {
		callee := q.Index.Proc(name)
		if len(callee.Results) > 0 || !callee.Effects.None() || len(callee.Effects.Lax) > 0 {
			callees = append(callees, callee)
		}
	}
	return callees
}

// strengthenCallees supposes that a callee promises all that it is seen to do on small inputs.
func (q *inquiry) strengthenCallees() *Fault {
	for _, callee := range q.callees() {
		enough := func(claims []fl.Expr) bool { return q.passes(vary.Promise(q.blocks, callee.Proc, claims)) }
		claims := q.unpromised(callee)
		if len(claims) == 0 || !enough(claims) {
			continue
		}
		claims = needed(claims, enough)
		if !slices.ContainsFunc(claims, func(claim fl.Expr) bool { return q.refuter.Breaks(*callee.Proc, claim) }) {
			return q.blameCallee(callee, claims)
		}
	}
	return nil
}

// unpromised returns what callee seems to do, and its postcondition does not say.
func (q *inquiry) unpromised(callee *defs.Proc) []fl.Expr {
	if len(callee.Blocks) == 0 || q.left <= 0 {
		return nil
	}
	promised := map[string]bool{}
	for _, c := range words.Conjuncts(fl.Conjoin(callee.Post)) {
		promised[c.String()] = true
	}
	return slices.DeleteFunc(vary.Claims(q.Index, q.proc, callee), func(claim fl.Expr) bool {
		return promised[claim.String()] || q.refuter.Promises(*callee.Proc, claim) != refute.Survived
	})
}

// inlineCallees puts the body of a callee in place of its contract.
func (q *inquiry) inlineCallees() *Fault {
	for _, callee := range q.callees() {
		if len(callee.Blocks) > 0 && len(invariant.Heads(callee.Proc)) == 0 && q.passes(vary.Inline(q.blocks, callee.Proc)) {
			return q.blameCallee(callee, nil)
		}
	}
	return nil
}

// called returns the reader's words for a callee.
func (q *inquiry) called(callee *defs.Proc) string {
	if strings.Contains(callee.Name.Local, "#loop") { // it stands for a loop with a contract
		return "the loop"
	}
	return callee.Name.From(q.Index.Program.Pkg)
}

// blameCallee words a postcondition that is too weak, with the clauses that it lacks if they are known.
func (q *inquiry) blameCallee(callee *defs.Proc, lacking []fl.Expr) *Fault {
	pkg := q.Index.Program.Pkg
	name := q.called(callee)
	var clauses []string
	for _, claim := range lacking {
		clauses = append(clauses, words.Speaker{Pkg: pkg}.Say(claim))
	}
	clause := strings.Join(clauses, " && ")
	known := len(lacking) > 0 && len(lacking) <= mostNamed && !words.Long(clause)
	// The reader may not be free to change another package.
	const abroad = ": test it in the code or state it with //@assume, unless you can strengthen that contract"
	switch {
	case callee.Name.Pkg != pkg && known:
		return q.because(0, "the contract of "+name+" does not promise "+clause+abroad)
	case callee.Name.Pkg != pkg:
		return q.because(0, "it follows from the code of "+name+" but not from its contract"+abroad)
	case known:
		return q.because(0, "the postcondition of "+name+" is too weak: add //@post "+clause+" to it")
	}
	return q.because(0, "it follows from the code of "+name+" but not from its contract: say more in its //@post")
}
