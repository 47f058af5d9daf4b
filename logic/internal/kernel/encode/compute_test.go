package encode_test

import (
	"fmt"
	"math/big"
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/encode"
	"github.com/flvet/flvet/logic/internal/kernel/term"
)

// compute returns the value of an expression, given those of its operands.
func (w *world) compute(e fl.Expr, xs []value, h *encode.Heap) value {
	switch e := e.(type) {
	case fl.BoolLit:
		return truth(e.Value)
	case fl.IntLit:
		return of(e.Value)
	case fl.StringLit:
		return of(stringCode(e.Value))
	case fl.Nil:
		return of(zero)
	case fl.Read:
		return w.read(h, e.Field, xs[0].n)
	case fl.Spot:
		if e.Index == nil {
			return w.read(h, e.Field, xs[0].n)
		}
		return of(w.item(term.IntDict, w.read(h, e.Field, xs[0].n), xs[1].n))
	case fl.Inner:
		return of(w.part(e.Part, xs[0].n))
	case fl.Convert:
		return w.convert(xs[0], e.X.Type(), e.To)
	case fl.Binary:
		return w.computeBinary(e.Op, encode.SortOf(e.Y.Type()), xs[0], xs[1])
	case fl.Item:
		return of(w.item(encode.SortOf(e.X.Type()), xs[0], xs[1].n))
	case fl.Piece:
		return w.piece(encode.SortOf(e.X.Type()), xs[0], xs[1].n, xs[2].n)
	case fl.Abstract:
		return w.unspecified(e.Name, encode.SortOf(e.Sort), xs...)
	case fl.Pack:
		return of(w.pack(e.Shape, xs))
	case fl.Unpack:
		return w.unpack(e.Shape, xs[0].n)[e.Index]
	case fl.Collection:
		return listed(encode.SortOf(e.Sort), xs)
	}
	panic(fmt.Sprintf("the model has no meaning for %T", e))
}

func listed(s term.Sort, xs []value) value {
	var v value
	for i, x := range xs {
		if s != term.IntDict {
			v = collect(s, v.elems, []scalar{x.n})
		} else if i%2 == 1 {
			v = v.put(xs[i-1].n, x.n)
		}
	}
	return v
}

func (w *world) convert(x value, from, to fl.Sort) value {
	lo, hi := to.Domain.Bounds()
	switch {
	case to.IsCollection() && to.Elem == from.Elem:
		return x
	case to.IsCollection() && to.Elem == fl.Ref:
		return w.recode(x, encode.SortOf(to), to.Node)
	case to.IsCollection():
		return w.recode(x, encode.SortOf(to), from.Node)
	case to.Kind == fl.Bool:
		return truth(x.holds())
	case to.Kind == fl.Ref && from.Kind == fl.Int:
		return of(w.decode(w.tag(to.Node), x.n))
	case to.Kind == fl.Int && from.Kind == fl.Ref:
		return of(w.node(x.n).code)
	case lo == nil:
		return x
	}
	low := new(big.Int).And(x.n, less(hi, lo))
	if low.Cmp(hi) > 0 {
		return of(plus(low, plus(lo, lo)))
	}
	return of(low)
}

func computeUnary(e fl.Unary, x value) value {
	switch {
	case e.Op == fl.Not:
		return truth(!x.holds())
	case e.Op == fl.Neg:
		return of(less(zero, x.n))
	case e.Op == fl.Len:
		return of(num(len(x.elems)))
	case e.Op == fl.Indexes && e.X.Type().Kind == fl.Seq:
		return interval(zero, num(len(x.elems)))
	}
	return collect(encode.SortOf(e.Type()), x.elems)
}

// computeBinary applies an operator whose second operand has sort s.
func (w *world) computeBinary(op fl.BinaryOp, s term.Sort, a, b value) value {
	switch op {
	case fl.Eq, fl.Ne:
		return truth(a.equal(b) == (op == fl.Eq))
	case fl.In, fl.NotIn:
		return truth(b.has(a.n) == (op == fl.In))
	case fl.Le, fl.Lt:
		return truth(below(s, a, b) && (op == fl.Le || !a.equal(b)))
	case fl.Ge, fl.Gt:
		return truth(below(s, b, a) && (op == fl.Ge || !a.equal(b)))
	case fl.Range:
		return interval(a.n, b.n)
	}
	switch {
	case s == term.Int:
		return of(w.arithmetic(op, a.n, b.n))
	case op == fl.Sub:
		return a.minus(b)
	case op == fl.BitAnd:
		return a.meet(b)
	case s == term.IntDict:
		return a.override(b)
	}
	return collect(s, a.elems, b.elems)
}

func below(s term.Sort, a, b value) bool {
	switch {
	case s == term.Int:
		return a.n.Cmp(b.n) <= 0
	case isSeq(s):
		return len(a.elems) <= len(b.elems) && slices.EqualFunc(a.elems, b.elems[:len(a.elems)], same)
	}
	return a.within(b)
}

var operators = map[fl.BinaryOp]func(z, a, b scalar) scalar{
	fl.Add: scalar.Add, fl.Sub: scalar.Sub, fl.Mul: scalar.Mul, fl.Div: scalar.Quo, fl.Rem: scalar.Rem,
	fl.BitAnd: scalar.And, fl.BitOr: scalar.Or, fl.BitXor: scalar.Xor, fl.AndNot: scalar.AndNot,
}

func (w *world) arithmetic(op fl.BinaryOp, a, b scalar) scalar {
	switch {
	case a.BitLen() > 1000:
		panic(giveUp{})
	case op == fl.Div && b.Sign() == 0:
		return w.byZero(term.Div, a)
	case op == fl.Rem && b.Sign() == 0:
		return w.byZero(term.Mod, a)
	case op == fl.Shl:
		return w.shift(term.Mul, a, b)
	case op == fl.Shr:
		return w.shift(term.Div, a, b)
	case op == fl.Min:
		return slices.MinFunc([]scalar{a, b}, scalar.Cmp)
	case op == fl.Max:
		return slices.MaxFunc([]scalar{a, b}, scalar.Cmp)
	}
	return operators[op](new(big.Int), a, b)
}
