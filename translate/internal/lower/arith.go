package lower

import (
	"go/token"
	"go/types"

	"golang.org/x/tools/go/ssa"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/model"
)

var operators = map[token.Token]fl.BinaryOp{
	token.ADD: fl.Add, token.SUB: fl.Sub, token.MUL: fl.Mul, token.QUO: fl.Div, token.REM: fl.Rem,
	token.AND: fl.BitAnd, token.OR: fl.BitOr, token.XOR: fl.BitXor, token.AND_NOT: fl.AndNot,
	token.SHL: fl.Shl, token.SHR: fl.Shr,
	token.EQL: fl.Eq, token.NEQ: fl.Ne, token.LSS: fl.Lt, token.LEQ: fl.Le, token.GTR: fl.Gt, token.GEQ: fl.Ge,
}

func (f *frame) unary(v *ssa.UnOp) fl.Expr {
	sort := f.Model.Sort(v.Type())
	switch {
	case v.Op == token.ARROW:
		f.refuseChannel()
	case v.Op == token.NOT:
		return model.Coerce(not(f.condition(v.X)), sort)
	case !is(v.Type(), types.IsInteger):
		return f.opaque(v).leaves[0]
	case v.Op == token.SUB:
		return f.wrap(fl.Unary{Op: fl.Neg, X: f.scalar(v.X)}, sort, f.text(v))
	}
	ones := fl.Num(-1) // ^x is x subtracted from the number whose bits are all set
	if is(v.Type(), types.IsUnsigned) {
		_, ones.Value = sort.Domain.Bounds()
	}
	return binary(fl.Sub, ones, f.scalar(v.X))
}

func (f *frame) binary(v *ssa.BinOp) fl.Expr {
	op := operators[v.Op]
	if op < fl.Add {
		return f.compare(v, op)
	}
	x, y, sort := f.scalar(v.X), f.scalar(v.Y), f.Model.Sort(v.Type())
	literal, constant := y.(fl.IntLit)
	switch {
	case (op == fl.Div || op == fl.Rem) && !always(f.actual(v.Type()), types.IsFloat|types.IsComplex):
		if !constant || literal.Value.Sign() == 0 {
			f.check(notZero(y), fl.CatPanic, "%s may be zero in %s", f.text(v.Y), f.operation(v))
		}
	case (op == fl.Shl || op == fl.Shr) && !always(f.actual(v.Y.Type()), types.IsUnsigned):
		if !constant || literal.Value.Sign() < 0 {
			f.check(binary(fl.Ge, y, fl.Num(0)), fl.CatPanic, "%s may be negative in %s", f.text(v.Y), f.operation(v))
		}
	}
	if !is(v.Type(), types.IsInteger) {
		return f.opaque(v).leaves[0]
	}
	if (op == fl.Shl || op == fl.Shr) && (!constant || literal.Value.BitLen() > 6) {
		y = binary(fl.Min, y, fl.Num(64)) // a longer shift gives the same
	}
	e := binary(op, x, y)
	switch {
	case op == fl.Add, op == fl.Sub, op == fl.Mul:
		return f.wrap(e, sort, f.operation(v))
	case op == fl.Div && !is(v.Type(), types.IsUnsigned) && (!constant || literal.Value.Sign() < 0):
		return f.wrap(e, sort, f.operation(v)) // the least integer divided by -1
	case op == fl.Shl:
		return fl.Convert{X: e, To: sort}
	}
	return e
}

func (f *frame) operation(v *ssa.BinOp) string {
	if step := f.steps[v.Pos()]; step != nil {
		return types.ExprString(step.X) + step.Tok.String()
	}
	if f.exprs[v] != nil && f.exprs[v].Pos() < v.Pos() && v.Pos() < f.exprs[v].End() {
		return f.text(v)
	}
	return f.text(v.X) + " " + v.Op.String() + "= " + f.text(v.Y)
}

// wrap brings the result of arithmetic into the range of its type.
func (f *frame) wrap(e fl.Expr, sort fl.Sort, text string) fl.Expr {
	if !f.noOverflow() {
		return fl.Convert{X: e, To: sort, Text: text}
	}
	f.rely("integer arithmetic does not overflow")
	lo, hi := sort.Domain.Bounds()
	f.know(between(fl.IntLit{Value: lo}, e, fl.Le, fl.IntLit{Value: hi}))
	return e
}
