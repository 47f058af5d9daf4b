package encode

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
	"github.com/flvet/flvet/logic/internal/kernel/term"
)

func (t *Theory) binary(e fl.Binary, env Env) Value {
	if e.Op == fl.And {
		return t.and(defs.Chain(e), env)
	}
	x, y := t.eval(e.X, env), t.eval(e.Y, env)
	a, b := x.Term, y.Term
	var result *Term
	switch e.Op {
	case fl.Or, fl.Implies:
		if e.Op == fl.Implies {
			x.Term = t.Not(a)
		}
		if result = t.Or(x.Term, b); !t.Index.Recurses(e.X) && !env.taint.Depends(e.X) {
			y = t.choose(x, t.from(nil), y)
		}
	case fl.Either:
		result = t.Or(a, b)
	case fl.Entails:
		result = t.Implies(a, t.And(b, t.Equal(x.Support, y.Support)))
	case fl.Star:
		result = t.And(a, b, t.Disjoint(x.Support, y.Support))
	case fl.Same:
		result = t.And(a, b, t.Equal(x.Support, y.Support))
	default:
		result = t.operate(e.Op, a, b)
	}
	return t.from(result, x, y)
}

// and reads what follows "p != nil" only if p is not nil.
func (t *Theory) and(chain []fl.Expr, env Env) Value {
	values, terms := t.each(chain, env)
	for i, e := range slices.Backward(chain) {
		if _, ok := defs.NonNil(e); ok {
			values = append(values[:i+1], t.choose(values[i], t.from(nil, values[i+1:]...), t.from(nil)))
		}
	}
	return t.from(t.And(terms...), values...)
}

// operate applies an operator that does not depend on supports.
func (t *Theory) operate(op fl.BinaryOp, a, b *Term) *Term {
	switch op {
	case fl.Eq:
		return t.Equal(a, b)
	case fl.Ne:
		return t.Not(t.Equal(a, b))
	case fl.In:
		return t.Has(b, a)
	case fl.NotIn:
		return t.Not(t.Has(b, a))
	case fl.Gt:
		return t.operate(fl.Lt, b, a)
	case fl.Ge:
		return t.operate(fl.Le, b, a)
	case fl.Range:
		return t.interval(a, b)
	}
	switch sort := a.Sort; {
	case sort == term.Int && op == fl.Le:
		return t.Le(a, b)
	case sort == term.Int && op == fl.Lt:
		return t.Lt(a, b)
	case sort == term.Int:
		return t.arith(op, a, b)
	case isSeq(sort) && op == fl.Add:
		return t.concat(a, b)
	case isSeq(sort) && op == fl.Le:
		return t.isPrefix(a, b)
	case isSeq(sort) && op == fl.Lt:
		return t.And(t.isPrefix(a, b), t.Lt(t.length(a), t.length(b)))
	case sort == term.IntDict && op == fl.BitOr:
		return t.override(a, b)
	case sort == term.IntDict && op == fl.Sub:
		return t.omit(a, b)
	case isSeq(sort) || sort <= term.Ref || sort == term.IntDict:
	case op == fl.Le:
		return t.Subset(a, b)
	case op == fl.Lt:
		return t.And(t.Subset(a, b), t.Not(t.Subset(b, a)))
	case op == fl.Sub:
		return t.Minus(a, b)
	case op == fl.Add && isBag(sort), op == fl.BitOr && !isBag(sort):
		return t.union(sort, a, b)
	case op == fl.BitAnd && !isBag(sort):
		return t.intersection(a, b)
	}
	panic("no operator " + op.String() + " on " + a.Sort.String())
}
