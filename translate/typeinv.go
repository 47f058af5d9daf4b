package translate

import (
	"go/types"
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/lower"
	"github.com/flvet/flvet/translate/internal/model"
	"github.com/flvet/flvet/translate/internal/scan"
	"github.com/flvet/flvet/translate/internal/spec"
)

// invariants returns what the invariants of types add to the contract of f. It fails if one has
// an error, which is reported for the first function only.
func (t *translator) invariants(f *scan.Func, h *lower.Header, env spec.Env) (pre, post []fl.Clause, ok bool) {
	recv := h.Func().Signature().Recv()
	for _, s := range f.Subjects {
		clauses, ok := t.invariant(s, h, env)
		if !ok {
			return nil, nil, false
		}
		if s.Var == recv {
			pre = clauses
			post = append(post, clauses...)
			continue
		}
		// The body is checked against these clauses, so a wrong origin could only lose a proof.
		from := anywhere
		if !f.Trusted {
			from = t.originOf(h.Func(), s.Var)
		}
		result := scalarOf(h, s.Var)
		switch {
		case from == theReceiver && pre != nil:
			same := fl.Binary{Op: fl.Eq, X: result, Y: scalarOf(h, recv)}
			post = append(post, fl.Clause{Pos: h.Proc.Pos, Expr: same})
		case from == allocated:
			post = append(post, clauses...)
		default:
			post = append(post, unlessNil(result, clauses)...)
		}
	}
	return pre, post, true
}

func (t *translator) invariant(s scan.Subject, h *lower.Header, env spec.Env) (clauses []fl.Clause, ok bool) {
	if s.Type.Broken || t.faulty[s.Type] {
		return nil, false
	}
	for _, a := range s.Type.Invs {
		clause, err := t.Checker.Invariant(a, s, env)
		if err != nil {
			t.report(t.about(h), fl.CatSpec, err)
			t.faulty[s.Type] = true
		}
		clauses = append(clauses, clause)
	}
	return clauses, !t.faulty[s.Type]
}

// scalarOf returns the variable of a receiver or a result that is a pointer.
func scalarOf(h *lower.Header, v *types.Var) fl.Expr {
	b, _ := h.Bind(v) // it fails only in a literal
	return b.Scalars[0]
}

// unlessNil makes each conjunct of the clauses a clause that holds if ptr is nil, so that a
// failure names the conjunct.
func unlessNil(ptr fl.Expr, clauses []fl.Clause) []fl.Clause {
	var guarded []fl.Clause
	for _, c := range clauses {
		both, ok := c.Expr.(fl.Binary)
		if ok && both.Op == fl.And {
			left, right := c, c
			left.Expr, right.Expr = both.X, both.Y
			guarded = slices.Concat(guarded, unlessNil(ptr, []fl.Clause{left, right}))
			continue
		}
		present := fl.Binary{Op: fl.Ne, X: ptr, Y: model.Zero(ptr.Type())}
		c.Expr = fl.Binary{Op: fl.Implies, X: present, Y: c.Expr}
		guarded = append(guarded, c)
	}
	return guarded
}
