package lower

import (
	"go/types"

	"golang.org/x/tools/go/ssa"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/library"
	"github.com/flvet/flvet/translate/internal/model"
)

// invoke translates a call of an interface's method. It is an ordinary call where the dynamic
// type is known, or is one that an annotation tests for. Otherwise is for the other types.
func (f *frame) invoke(v *ssa.Call, otherwise func() value) value {
	x := v.Call.Value
	if !v.Call.IsInvoke() || !isInterface(x.Type()) {
		return otherwise()
	}
	content := f.value(x).held
	if content != nil && content.library != "" {
		return f.callLibraryHeld(v, content.library, otherwise)
	}
	if content != nil && f.method(v, content.typ) != nil {
		return f.callHeld(v, content)
	}

	var cases []model.Dynamic
	for _, d := range f.Model.Tested() {
		if content == nil && types.AssignableTo(d.Type, x.Type()) && f.method(v, d.Type) != nil {
			cases = append(cases, d)
		}
	}
	if len(cases) == 0 {
		return otherwise()
	}

	var vars []fl.Var
	result := f.results(v, func(t types.Type) []fl.Expr {
		more := f.tempsFor(f.text(v), t)
		vars = append(vars, more...)
		return exprs(more)
	})
	after := f.newBlock()
	finish := func(val value) {
		leaves := val.leaves
		for _, part := range val.tuple {
			leaves = append(leaves, part.leaves...)
		}
		f.assign(vars, leaves)
		f.exit(fl.Goto{Target: after})
	}
	for _, d := range cases {
		this := f.newBlock()
		next := f.newBlock()
		f.exit(fl.If{Site: f.site(""), Cond: d.In(f.scalar(x)), Then: this, Else: next})
		f.current = this
		leaves := f.decode(f.text(x), d.Type, d.Unbox(f.scalar(x), fl.BoolLit{Value: true}))
		finish(f.callHeld(v, &held{typ: d.Type, leaves: leaves}))
		f.current = next
	}
	finish(otherwise())
	f.current = after
	return result
}

// method returns the method of t that v calls, if t declares it itself and a call of it can be translated.
func (f *frame) method(v *ssa.Call, t types.Type) *ssa.Function {
	selection := types.NewMethodSet(t).Lookup(v.Call.Method.Pkg(), v.Call.Method.Name())
	if selection == nil || len(selection.Index()) > 1 {
		return nil
	}
	fn := selection.Obj().(*types.Func)
	_, described := library.Lookup(fn)
	if !described && f.Callee(fn) == (Callee{}) && f.Code.Decl(fn.Origin()) == nil {
		return nil
	}
	if isPointer(t) && !hasPointerReceiver(fn) {
		if !f.Model.CanDeref(t) {
			return nil
		}
		selection = types.NewMethodSet(pointee(t)).Lookup(fn.Pkg(), fn.Name())
	}
	code := f.fn.Prog.MethodValue(selection) // nil if t depends on type parameters
	if code == nil || declaredCallee(&ssa.CallCommon{Value: code}) != fn.Origin() {
		return nil
	}
	return code
}

// callHeld translates v as a call of the method of what its interface holds.
func (f *frame) callHeld(v *ssa.Call, content *held) value {
	x := v.Call.Value
	code := f.method(v, content.typ)
	declared := model.Parts(code.Signature)
	for i, t := range model.Parts(v.Call.Signature()) {
		f.checkCarried(t, declared[i])
	}
	recv := &operand{x, code.Signature.Recv().Type()}
	leaves := content.leaves
	if isPointer(content.typ) && !isPointer(recv.typ) {
		f.checkNil(leaves[0], "the pointer in "+f.text(x))
		leaves = f.read(at(f.Model.Deref(leaves[0], content.typ), f.text(x)), f.text(x))
	}
	f.values[recv] = value{leaves: leaves}
	f.exprs[recv] = f.exprs[x]

	call := *v
	call.Call.Method = nil
	call.Call.Value = code
	call.Call.Args = append([]ssa.Value{recv}, v.Call.Args...)
	f.exprs[&call] = f.exprs[v]
	fn := declaredCallee(&call.Call)
	return f.keepOrder(v, f.funcText(fn), func() value { return f.dispatch(&call, fn) })
}

// callLibraryHeld translates v as a call of a method of the named type of the library, if that has a row.
func (f *frame) callLibraryHeld(v *ssa.Call, holds string, otherwise func() value) value {
	fn := v.Call.Method
	desc, ok := library.Method(holds, fn.Name())
	if !ok {
		return otherwise()
	}
	call := *v
	call.Call.Args = append([]ssa.Value{v.Call.Value}, v.Call.Args...)
	f.exprs[&call] = f.exprs[v]
	return f.keepOrder(v, f.funcText(fn), func() value { return f.describedCall(&call, fn, desc) })
}
