package lower

import (
	"go/types"

	"golang.org/x/tools/go/ssa"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/model"
)

// An unknownFunc is a function value of which only facts are known.
type unknownFunc struct {
	code   fl.Expr
	text   string
	sig    *types.Signature
	method bool
}

// unknownCall translates a call of a function value, or of a method of an interface
// or a type parameter. It needs the fact harmless.
func (f *frame) unknownCall(v *ssa.Call) value {
	fn, operands := f.unknownCallee(&v.Call)
	return f.keepOrder(v, fn.text, func() value {
		var args []fl.Expr
		for _, operand := range operands {
			leaves := f.leaves(operand)
			f.escape(leaves)
			args = append(args, f.Model.Encode(operand.Type(), leaves))
		}
		f.checkHarmless(fn)
		if v.Call.IsInvoke() {
			f.checkInterface(v.Call.Value)
		}
		r := f.value(v.Call.Value).through
		if r != nil {
			f.addCall(r, args[0])
		}
		f.await(fn.text + " ends")
		f.emit(fl.Disturb{Site: f.site(fn.text)})
		return f.unknownResults(v, fn, args)
	})
}

// unknownCallee returns the function that a call runs, and its operands with the receiver first.
func (f *frame) unknownCallee(call *ssa.CallCommon) (unknownFunc, []ssa.Value) {
	if !call.IsInvoke() {
		return unknownFunc{f.function(call.Value), f.text(call.Value), call.Signature(), false}, call.Args
	}
	recv := call.Value.Type()
	fn := unknownFunc{
		code:   f.Model.Method(f.typeTag(recv), f.typeText(recv), call.Method),
		text:   f.typeText(recv) + "." + call.Method.Name(),
		sig:    model.MethodType(recv, call.Method.Signature()),
		method: true,
	}
	named, ok := types.Unalias(recv).(*types.Named)
	if !model.IsTypeParam(recv) && (!ok || named.TypeArgs().Len() > 1) { // an annotation cannot spell the type
		fn.text = f.text(call.Value) + "." + call.Method.Name()
	}
	return fn, append([]ssa.Value{call.Value}, call.Args...)
}

// checkHarmless checks the fact that a call needs. Where the precondition states no fact
// at all, a nil function is not what the user should hear about.
func (f *frame) checkHarmless(fn unknownFunc) {
	const needs = "calling %s needs the precondition harmless(%[1]s): it may %s"
	if f.header.HasFacts && !fn.method {
		f.check(notZero(fn.code), fl.CatNil, needs, fn.text, "be nil")
	}
	f.check(f.Model.Fact(fl.NoteHarmless, fn.code), fl.CatUnsupported, needs, fn.text, "panic or reach verified nodes")
}

// checkInterface checks that a receiver is not a nil interface, of which no fact speaks.
func (f *frame) checkInterface(recv ssa.Value) {
	switch actual := f.actual(recv.Type()); {
	case isInterface(actual):
		f.checkNil(f.scalar(recv), f.text(recv))
	case model.IsTypeParam(actual) && model.TypeSet(actual) == nil:
		f.rely("no value of type " + f.typeText(actual) + " whose method is called is a nil interface")
	}
}

// unknownResults returns what annotations call f(a, b) if the function is pure, and else any values.
func (f *frame) unknownResults(v *ssa.Call, fn unknownFunc, args []fl.Expr) value {
	if fn.sig.Results().Len() == 0 {
		return value{}
	}
	var codes []fl.Var
	for result := range fn.sig.Results().Variables() {
		codes = append(codes, f.temp(f.text(v), f.Model.AnswerSort(result.Type())))
	}
	pure, impure, after := f.newBlock(), f.newBlock(), f.newBlock()
	f.exit(fl.If{Site: f.site(""), Cond: f.Model.Fact(fl.NotePure, fn.code), Then: pure, Else: impure})
	f.current = pure
	for i := range codes {
		f.assign(codes[i:i+1], []fl.Expr{f.Model.Result(fn.sig, i, fn.code, args)})
	}
	f.exit(fl.Goto{Target: after})
	f.current = impure
	for i, code := range codes {
		answer := f.temp(fl.Answer(fn.text), code.Sort)
		delete(f.temps, answer) // a failing input lists every answer, used or not
		f.emit(fl.Havoc{Var: answer, Free: true, Text: fn.text + " returns %s"})
		f.assign(codes[i:i+1], []fl.Expr{answer})
	}
	f.exit(fl.Goto{Target: after})
	f.current = after
	i := -1
	return f.results(v, func(t types.Type) []fl.Expr {
		i++
		return f.decode(f.text(v), t, codes[i])
	})
}
