package lower

import (
	"go/types"
	"slices"

	"golang.org/x/tools/go/ssa"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/flow"
	"github.com/flvet/flvet/translate/internal/model"
)

func (f *frame) call(v *ssa.Call) value {
	if m, ok := f.Code.Marker(v); ok {
		return f.marker(v, m)
	}
	if builtin, ok := v.Call.Value.(*ssa.Builtin); ok {
		return f.builtin(v, builtin.Name())
	}
	fn := f.static(&v.Call)
	unchanged := f.keepOrder(v, fn)
	result := f.dispatch(v, fn)
	unchanged()
	return result
}

func (f *frame) dispatch(v *ssa.Call, fn *types.Func) value {
	switch callee := f.Callee(fn); {
	case callee.Broken:
		f.refuse("not checked, because the contract of %s has an error", f.funcText(fn))
	case callee.Contract:
		return f.procedure(v, fn)
	case callee.Helper != nil:
		return f.splice(v, fn, callee.Helper)
	case f.Code.Decl(fn) != nil && f.Code.Decl(fn).Body != nil:
		return f.inline(v, fn)
	}
	return f.library(v, fn)
}

// static returns the declared function that a call runs.
func (f *frame) static(call *ssa.CallCommon) *types.Func {
	if call.IsInvoke() {
		f.refuse("the interface method %s.%s may reach verified nodes; call it in a function with a contract and //@trusted",
			f.text(call.Value), call.Method.Name())
	}
	if callee, ok := call.Value.(*ssa.Function); ok {
		// The function behind a method expression has no receiver.
		if fn, ok := callee.Object().(*types.Func); ok && (fn.Signature().Recv() == nil) == (callee.Signature.Recv() == nil) {
			return fn.Origin()
		}
	}
	f.refuse("the function value %s may reach verified nodes; call it in a function with a contract and //@trusted", f.text(call.Value))
	return nil
}

// funcText returns the user's words for a function.
func (f *frame) funcText(fn *types.Func) string {
	if fn.Pkg() == f.obj.Pkg() {
		return model.ProcName(fn).Local
	}
	return fn.Pkg().Name() + "." + model.ProcName(fn).Local
}

// arguments returns the scalars that fn gets.
func (f *frame) arguments(v *ssa.Call, fn *types.Func) []fl.Expr {
	var args []fl.Expr
	for i, p := range parameters(fn) {
		args = append(args, f.carry(f.leaves(v.Call.Args[i]), v.Call.Args[i].Type(), p.Type())...)
	}
	return args
}

// receivers returns the variables that take the results of fn, and a function
// that makes the value of the call from them.
func (f *frame) receivers(v *ssa.Call, fn *types.Func) ([]fl.Var, func() value) {
	var each [][]fl.Var
	declared := slices.Collect(fn.Signature().Results().Variables())
	for i, r := range declared {
		t := r.Type()
		if actual := v.Call.Signature().Results().At(i).Type(); model.IsTypeParam(t) && is(actual, types.IsInteger|types.IsString) {
			t = actual
		}
		each = append(each, f.tempsFor(f.text(v), t))
	}
	return slices.Concat(each...), func() value {
		i := -1
		return f.results(v, func(t types.Type) []fl.Expr {
			i++
			return f.carry(exprs(each[i]), declared[i].Type(), t)
		})
	}
}

// procedure translates a call of a function that has a contract.
func (f *frame) procedure(v *ssa.Call, fn *types.Func) value {
	args := f.arguments(v, fn)
	vars, result := f.receivers(v, fn)
	f.emit(fl.Call{Site: f.site(f.text(v)), Results: vars, Proc: model.ProcName(fn), Args: args})
	return result()
}

// inline translates a call of a helper in this package.
func (f *frame) inline(v *ssa.Call, fn *types.Func) value {
	for active := f; active != nil; active = active.caller {
		if active.obj == fn {
			f.refuse("%s is recursive; give it a contract with //@pre and //@post", f.funcText(fn))
		}
	}
	var args []value
	for i, p := range parameters(fn) {
		arg := f.value(v.Call.Args[i])
		if arg.addr == nil || model.IsTypeParam(p.Type()) {
			arg.leaves = f.carry(f.leaves(v.Call.Args[i]), v.Call.Args[i].Type(), p.Type())
		}
		args = append(args, arg)
	}
	vars, result := f.receivers(v, fn)
	after, callee := f.newBlock(), f.newFrame(fn, f)
	callee.loose = f.loose || looseInstance(v)
	callee.run(args, func(results []fl.Expr) {
		f.assign(vars, results)
		f.exit(fl.Goto{Target: after})
	})
	f.current = after
	return result()
}

// looseInstance reports whether a call has a type argument whose == is not identity.
func looseInstance(v *ssa.Call) bool {
	return slices.ContainsFunc(v.Call.StaticCallee().TypeArgs(), func(t types.Type) bool {
		return !identical(t) && !model.IsTypeParam(t)
	})
}

// splice translates a call of a helper that another package has lowered.
func (f *frame) splice(v *ssa.Call, fn *types.Func, helper *fl.Proc) value {
	renamed := map[fl.Var]fl.Var{}
	rename := func(x fl.Var) fl.Var {
		if _, ok := renamed[x]; !ok {
			renamed[x] = f.temp(x.Name, x.Sort)
		}
		return renamed[x]
	}
	r := flow.Rewriter{
		Set:  rename,
		Expr: flow.Substitute(func(x fl.Var) fl.Expr { return rename(x) }),
		Site: func(s fl.Site) fl.Site { return fl.Site{Pos: f.site("").Pos, Text: s.Text, Via: f.funcText(fn)} },
	}
	var params []fl.Var
	for _, p := range helper.Params {
		params = append(params, rename(p))
	}
	f.assign(params, f.arguments(v, fn))
	vars, result := f.receivers(v, fn)
	after := f.newBlock()
	first := after + 1
	f.exit(fl.Goto{Target: first})
	for _, b := range r.Blocks(helper.Blocks) {
		f.current, f.size = f.newBlock(), f.size+len(b.Cmds)
		for _, c := range b.Cmds {
			f.emit(c)
		}
		f.exit(flow.Retarget(b.Exit, func(i int) int { return first + i }))
		if ret, ok := b.Exit.(fl.Return); ok {
			f.assign(vars, ret.Values)
			f.exit(fl.Goto{Target: after})
		}
	}
	for _, assumption := range helper.Assumptions {
		f.rely(assumption)
	}
	f.current = after
	return result()
}
