package lower

import (
	"go/types"

	"golang.org/x/tools/go/ssa"

	"github.com/flvet/flvet/internal/rewrite"
	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/model"
)

// inline translates a call of a helper in this package.
func (f *frame) inline(v *ssa.Call, fn *types.Func) value {
	for active := f; active != nil; active = active.owner() {
		if active.obj == fn && active.maker == nil {
			f.refuse("%s is recursive; give it a contract with //@pre and //@post", f.funcText(fn))
		}
	}
	var args []value
	for i, p := range parameters(fn) {
		arg := f.value(v.Call.Args[i])
		if !arg.static() || model.IsTypeParam(p.Type()) {
			arg.leaves = f.carry(f.leaves(v.Call.Args[i]), v.Call.Args[i].Type(), p.Type())
			arg.fn, arg.through = nil, nil
		}
		if arg.inert && isSlice(v.Call.Args[i].Type()) && !isNil(v.Call.Args[i]) {
			arg.inert = !f.calleeMayChange(v, i, map[ssa.Value]bool{})
		}
		args = append(args, arg)
	}
	vars, result := f.receivers(v, fn)
	after := f.newBlock()
	callee := f.helperFrame(v, fn)
	callee.run(args, func(results []fl.Expr) {
		f.assign(vars, results)
		f.exit(fl.Goto{Target: after})
	})
	f.current = after
	if callee.result != nil {
		return value{fn: callee.result}
	}
	return result()
}

// helperFrame returns the frame for the body of fn, which v calls.
func (f *frame) helperFrame(v *ssa.Call, fn *types.Func) *frame {
	callee := f.newFrame(fn, f)
	callee.args = f.instanceOf(v)
	callee.typeArgs = f.actuals(v)
	callee.given = v.Call.StaticCallee().TypeArgs()
	callee.passesResult = f.instr == v
	return callee
}

// An instance says how far == and < on a type parameter are those of codes.
type instance uint8

const (
	anyInstance   instance = iota // they are, by assumption
	exactInstance                 // they are
	looseInstance                 // they may not be
)

// instanceOf classifies the type arguments of a call.
func (f *frame) instanceOf(v *ssa.Call) instance {
	worst := exactInstance
	for _, t := range v.Call.StaticCallee().TypeArgs() {
		switch {
		case model.IsTypeParam(t) && f.args == anyInstance:
			worst = anyInstance
		case model.IsTypeParam(t) && f.args == looseInstance, !model.IsTypeParam(t) && !f.identical(t):
			return looseInstance
		}
	}
	return worst
}

// splice translates a call of a helper that another package has lowered.
func (f *frame) splice(v *ssa.Call, fn *types.Func, helper *fl.Proc) value {
	args := f.arguments(v, fn)
	vars, result := f.receivers(v, fn)
	f.spliceBody(fn, helper, args, vars)
	return result()
}

// spliceBody copies the blocks of helper, which is fn, and leaves its results in vars.
func (f *frame) spliceBody(fn *types.Func, helper *fl.Proc, args []fl.Expr, vars []fl.Var) {
	renamed := map[fl.Var]fl.Var{}
	rename := func(x fl.Var) fl.Var {
		if _, ok := renamed[x]; !ok {
			renamed[x] = f.temp(x.Name, x.Sort)
		}
		return renamed[x]
	}
	r := rewrite.Rewriter{
		Set:  rename,
		Expr: rewrite.Substitute(func(x fl.Var) fl.Expr { return rename(x) }),
		Site: func(s fl.Site) fl.Site { return fl.Site{Pos: f.site("").Pos, Text: s.Text, Via: f.funcText(fn)} },
	}
	var params []fl.Var
	for _, p := range helper.Params {
		params = append(params, rename(p))
	}
	f.assign(params, args)
	after := f.newBlock()
	first := after + 1
	f.exit(fl.Goto{Target: first})
	for _, b := range r.Blocks(helper.Blocks) {
		f.current, f.size = f.newBlock(), f.size+len(b.Cmds)
		f.blocks[f.current].Loop = b.Loop
		for _, c := range b.Cmds {
			f.emit(c)
		}
		f.exit(rewrite.Retarget(b.Exit, func(i int) int { return first + i }))
		if ret, ok := b.Exit.(fl.Return); ok {
			f.assign(vars, ret.Values)
			f.exit(fl.Goto{Target: after})
		}
	}
	for _, assumption := range helper.Assumptions {
		f.rely(assumption)
	}
	for _, assumption := range helper.Awaits {
		f.await(assumption)
	}
	f.current = after
}
