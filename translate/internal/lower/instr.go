package lower

import (
	"go/ast"
	"go/token"
	"go/types"

	"golang.org/x/tools/go/ssa"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/model"
)

// lower translates one instruction.
func (f *frame) lower(instr ssa.Instruction) {
	switch instr := instr.(type) {
	case *ssa.DebugRef:
		f.readdress(instr)
	case *ssa.Phi: // leave sets it
	case *ssa.RunDefers:
		f.runDeferred(instr)
	case *ssa.Jump:
		f.exit(fl.Goto{Target: f.leave()[0]})
	case *ssa.If:
		next := f.leave()
		f.exit(fl.If{Site: f.site(""), Cond: f.condition(instr.Cond), Then: next[0], Else: next[1]})
	case *ssa.Return:
		if f.returnsClosure(instr) {
			f.returns([]fl.Expr{fl.Num(0)}) // which the caller does not read
			break
		}
		var results []fl.Expr
		for _, v := range instr.Results {
			results = append(results, f.leaves(v)...)
		}
		f.returns(results)
	case *ssa.Panic:
		if !f.checkProtocol(instr) {
			f.panics()
		}
		f.exit(fl.Goto{Target: 0}) // nothing leads here
	case *ssa.Store:
		f.store(instr)
	case *ssa.MapUpdate:
		f.mapUpdate(instr)
	case *ssa.Defer:
		f.refuse("defer panic(…) is not supported")
	case *ssa.Go:
		f.refuse("a go statement is not supported: proofs are of sequential code")
	case *ssa.Send, *ssa.Select:
		f.refuseChannel()
	case ssa.Value:
		f.values[instr] = f.compute(instr)
		f.keepApart(instr.Type())
		f.knowTypeSet(f.values[instr], instr.Type())
	default:
		f.refuse("this statement is not supported")
	}
}

// compute translates an instruction that has a value.
func (f *frame) compute(v ssa.Value) value {
	if is(v.Type(), types.IsUntyped) && is(v.Type(), types.IsNumeric) {
		f.refuse("%s has no type of its own here; convert it to an integer type", f.text(v))
	}
	switch v := v.(type) {
	case *ssa.Alloc:
		return f.alloc(v)
	case *ssa.FieldAddr:
		return f.fieldAddr(v)
	case *ssa.Field:
		return f.field(v)
	case *ssa.UnOp:
		if v.Op == token.MUL {
			return f.load(v)
		}
		return scalar(f.unary(v))
	case *ssa.BinOp:
		return scalar(f.binary(v))
	case *ssa.Call:
		return f.call(v)
	case *ssa.Extract:
		return f.values[v.Tuple].tuple[v.Index]
	case *ssa.ChangeType:
		return f.changeType(v)
	case *ssa.Convert:
		return f.convert(v, v.X)
	case *ssa.MultiConvert:
		return f.convert(v, v.X)
	case *ssa.ChangeInterface:
		return f.widen(v.X)
	case *ssa.MakeInterface:
		return f.box(v, v.X)
	case *ssa.TypeAssert:
		return f.typeAssert(v)
	case *ssa.MakeClosure:
		return f.makeClosure(v)
	case *ssa.MakeChan:
		f.refuseChannel()
	}
	return f.container(v)
}

func (f *frame) refuseChannel() {
	f.refuse("a channel operation is not supported: proofs are of sequential code")
}

// panics reports a panic if the current point is reachable.
func (f *frame) panics() {
	text := "this panic"
	if call, ok := f.unit(f.pos).(*ast.CallExpr); ok {
		text = types.ExprString(call)
	}
	f.check(fl.BoolLit{}, fl.CatPanic, "%s may be reached", text)
	f.stop(f.site(""))
}

func (f *frame) condition(v ssa.Value) fl.Expr {
	return model.Coerce(f.scalar(v), fl.Sort{Kind: fl.Bool})
}

func (f *frame) field(v *ssa.Field) value {
	s := model.Struct(v.X.Type())
	if s == nil {
		f.refuseFields(v.X.Type())
	}
	from, to := f.Model.Span(s, v.Field)
	return value{leaves: f.leaves(v.X)[from:to]}
}
