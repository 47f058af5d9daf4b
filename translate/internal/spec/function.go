package spec

import (
	"go/token"
	"go/types"
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/model"
	"github.com/flvet/flvet/translate/internal/syntax"
)

// signature returns that of t, if its values are functions, or else nil.
func signature(t types.Type) *types.Signature {
	if isCollection(t) {
		return nil
	}
	return model.Func(t)
}

// fact checks harmless(f), pure(f), order(f) or totalorder(f).
func (x *context) fact(fact fl.Notation, f value) value {
	sig := signature(f.Type)
	if sig == nil {
		fail(f.at, "%s needs a function, not %s", fact, x.typeString(f.Type))
	}
	if (fact == fl.NoteOrder || fact == fl.NoteTotalOrder) && !model.Orders(sig) {
		fail(f.at, "%s needs a function of two values of one type that returns bool or int, not %s", fact, x.typeString(f.Type))
	}
	return scalarValue(boolType, x.Model.Fact(fact, f.Leaves[0]))
}

// calls checks calls(f).
func (x *context) calls(f syntax.Expr) value {
	_, bound := x.local(spell(f))
	param, ok := x.lookup(spell(f)).(*types.Var)
	switch {
	case x.env.Calls == nil:
		fail(f, "calls cannot be used in a %s; pass calls(f) to it as a seq", x.keyword)
	case bound || !ok:
		fail(f, "calls needs the name of a parameter")
	}
	sig := signature(param.Type())
	if sig == nil || sig.Params().Len() == 0 {
		fail(f, "calls needs a function that has a parameter, not %s", x.typeString(param.Type()))
	}
	calls, err := x.env.Calls(param, x.inOld || x.atEntry())
	must(f, calls, err)
	elem := sig.Params().At(0).Type()
	return scalarValue(collection{kind: fl.Seq, elem: elem, coded: isCoded(elem) && calls.Type().Elem == fl.Int}, calls)
}

// callee returns the function value that e calls, and the receiver if it is a method.
// It reports false if e.Fun names something that is no value.
func (x *context) callee(e *syntax.Call) (f value, receiver []value, ok bool) {
	switch fun := e.Fun.(type) {
	case *syntax.Name:
		_, bound := x.local(fun.Text)
		_, variable := x.lookup(fun.Text).(*types.Var)
		if !bound && !variable && x.results()[fun.Text] == nil {
			return value{}, nil, false
		}
	case *syntax.Selector:
		if x.qualifier(fun.X) != nil {
			return value{}, nil, false
		}
		if x.methodOwner(fun.X) == nil {
			f, receiver = x.selected(fun)
			return f, receiver, true
		}
	}
	return x.expr(e.Fun), nil, true
}

// callValue checks f(a, b) or a.M(b). It reports false if e.Fun names something that is no value.
func (x *context) callValue(e *syntax.Call) (value, bool) {
	f, args, ok := x.callee(e)
	if !ok {
		return value{}, false
	}
	name := spell(e.Fun)
	sig := signature(f.Type)
	switch {
	case len(e.Types) > 0:
		fail(e, "this reads as a call with type arguments; to call an element, name it first: g := %s[…]; g(…)", name)
	case sig == nil && x.hidesBuiltin(e.Fun):
		return value{}, false
	case sig == nil:
		fail(e.Fun, "%s is not a definition or a function, but has type %s", name, x.typeString(f.Type))
	case sig.Variadic():
		fail(e, "annotations cannot call %s, which is variadic", name)
	case sig.Results().Len() != 1:
		fail(e, "annotations can call a function with 1 result, and %s has %d", name, sig.Results().Len())
	case len(args)+len(e.Args) != sig.Params().Len():
		fail(e, "%s has %s, but is given %d", name, count(sig.Params().Len()-len(args), "parameter"), len(e.Args))
	}
	for _, arg := range e.Args {
		args = append(args, x.expr(arg))
	}
	var codes []fl.Expr
	for i, arg := range args {
		t := sig.Params().At(i).Type()
		codes = append(codes, x.encode(arg, t, x.Model.CodeSort(t)))
	}
	v := x.decode(x.Model.Result(sig, 0, f.Leaves[0], codes), sig.Results().At(0).Type())
	if model.Orders(sig) && isInteger(v.Type) {
		v.sign = x.Model.Sign(sig, f.Leaves[0], codes)
	}
	return v, true
}

// bySign returns v, or only its sign if it is a call of a comparison and other is 0.
func (v value) bySign(other value) value {
	if v.sign != nil && other.isZero() {
		v.Leaves = []fl.Expr{v.sign}
	}
	return v
}

// methodOwner returns the type that e names, if e.M is a method expression.
func (x *context) methodOwner(e syntax.Expr) types.Type {
	_, bound := x.local(spell(e))
	if bound || x.results()[spell(e)] != nil {
		return nil
	}
	instance, ok := e.(*syntax.Index)
	if !ok {
		return x.typeNamed(e)
	}
	generic, ok := x.object(instance.X).(*types.TypeName)
	arg := x.typeNamed(instance.Index)
	if !ok || arg == nil {
		return nil
	}
	t, err := types.Instantiate(nil, generic.Type(), []types.Type{arg}, true)
	return must(e, t, err)
}

// subject checks the argument of a fact. There, x.M for an interface x stands for the
// method expression of its type, which may have no spelling in an annotation.
func (x *context) subject(e syntax.Expr) value {
	sel, ok := e.(*syntax.Selector)
	if !ok || x.qualifier(sel.X) != nil || x.methodOwner(sel.X) != nil {
		return x.expr(e)
	}
	f, _ := x.selected(sel)
	return f
}

// selected returns the field x.f, or else the method expression for x.M with the receiver.
func (x *context) selected(e *syntax.Selector) (f value, receiver []value) {
	v := x.expr(e.X)
	if !isCollection(v.Type) && types.IsInterface(v.Type) {
		return x.method(e, v.Type), []value{v}
	}
	f = x.field(e, v)
	f.at = e
	return f, nil
}

// method checks the method expression recv.M, where e selects M.
func (x *context) method(e *syntax.Selector, recv types.Type) value {
	obj, _, _ := types.LookupFieldOrMethod(recv, false, x.Pkg, e.Sel.Text)
	method, ok := obj.(*types.Func)
	if !ok {
		fail(e.Sel, "%s has no method %s", x.typeString(recv), e.Sel.Text)
	}
	code := x.Model.Method(x.typeTag(recv), x.typeString(recv), method)
	f := scalarValue(model.MethodType(recv, method.Signature()), code)
	f.at = e
	return f
}

func (h *header) encodeFunc(sig *types.Signature) Type {
	t := Type{Form: funcForm, N: int64(sig.Params().Len())}
	if sig.Variadic() {
		t.Text = "..."
	}
	for _, v := range slices.AppendSeq(slices.Collect(sig.Params().Variables()), sig.Results().Variables()) {
		t.Args = append(t.Args, h.encode(v.Type()))
	}
	return t
}

// decodeFunc is the inverse of [header.encodeFunc], given the decoded Args of t.
func decodeFunc(t Type, args []types.Type) types.Type {
	var vars []*types.Var
	for _, arg := range args {
		vars = append(vars, types.NewParam(token.NoPos, nil, "", arg))
	}
	return types.NewSignatureType(nil, nil, nil, types.NewTuple(vars[:t.N]...), types.NewTuple(vars[t.N:]...), t.Text != "")
}
