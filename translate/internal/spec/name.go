package spec

import (
	"go/types"
	"maps"
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/model"
	"github.com/flvet/flvet/translate/internal/scan"
	"github.com/flvet/flvet/translate/internal/syntax"
)

// name checks a name that is not applied.
func (x *context) name(e *syntax.Name) value {
	if e.Text == "_" {
		fail(e, "cannot use _ as a value")
	}
	if v, ok := x.local(e.Text); ok {
		return v
	}
	obj := x.lookup(e.Text)
	if result := x.results()[e.Text]; result != nil && (obj == nil || obj.Parent() != x.scope) {
		obj = result
	}
	switch obj := obj.(type) {
	case *types.Var:
		return x.variable(e, obj)
	case *types.Nil:
		return x.nilValue()
	case *types.Const:
		if obj != types.Universe.Lookup("iota") {
			return x.constant(e, obj.Val(), obj.Type(), e.Text)
		}
	}
	if e.Text == "visited" && obj == nil && x.decls[e.Text] == nil {
		return x.visited(e)
	}
	if e.Text != "inf" {
		x.notValue(e, obj)
	}
	return scalarValue(intType, fl.Inf())
}

// notValue says why a name, which Go knows as obj, is not a value.
func (x *context) notValue(e *syntax.Name, obj types.Object) {
	results := x.results()
	switch d := x.decls[e.Text]; {
	case d != nil && d.keyword == scan.Def:
		fail(e, "%s is a definition; apply it to arguments", e.Text)
	case obj != nil:
		fail(e, "%s is not a variable or constant", e.Text)
	case x.inContract() && x.scope.Lookup(e.Text) != nil:
		fail(e, "%s is a local variable; a contract sees only parameters and results", e.Text)
	case e.Text == "ret" && x.inContract() && len(results) == 0:
		fail(e, "undefined: ret; %s has no result", x.funcName())
	case e.Text == "ret" && x.inContract():
		fail(e, "undefined: ret; the results of %s are ret0, ret1 and so on", x.funcName())
	}
	names := x.names(func(obj types.Object) bool {
		switch obj := obj.(type) {
		case *types.Var:
			_, known := x.Model.Global(obj)
			return obj.Kind() != types.PackageVar || known
		case *types.Const, *types.Nil, *types.PkgName:
			return true
		}
		return false
	})
	for _, l := range x.locals {
		names = append(names, l.name)
	}
	if x.keyword == scan.Post {
		names = slices.AppendSeq(names, maps.Keys(results))
	}
	if x.keyword == scan.Inv {
		names = append(names, "visited")
	}
	undefined(e, e.Text, append(names, "inf"))
}

func (x *context) funcName() string {
	if x.env.Literal != nil {
		return "the function literal"
	}
	return x.env.Func.Name.Name
}

func (x *context) variable(at *syntax.Name, v *types.Var) value {
	if x.sig == nil || v.Parent() == v.Pkg().Scope() {
		return x.global(at, v)
	}
	isResult := slices.Contains(slices.Collect(x.sig.Results().Variables()), v)
	if x.atEntry() && isResult && (x.env.Loop == nil || v.Name() != at.Text) {
		fail(at, "%s is a result, which has no value in %s", at.Text, x.keyword)
	}
	bind := x.env.Bind
	atEntry := x.inOld && (v == x.sig.Recv() || isResult && x.inContract() && x.env.Loop != nil || slices.Contains(slices.Collect(x.sig.Params().Variables()), v))
	if atEntry && x.env.Entry != nil {
		bind = x.env.Entry
	}
	b, err := bind(v)
	if must(at, b, err).Addr == nil {
		return value{Value: model.Value{Type: v.Type(), Leaves: b.Scalars}}
	}
	if x.inOld {
		fail(at, "%s cannot be used inside old, because its address is taken", at.Text)
	}
	return x.indirect(at, scalarValue(types.NewPointer(v.Type()), b.Addr))
}

// global returns the value of a package-level variable that never changes.
func (x *context) global(name syntax.Expr, v *types.Var) value {
	known, ok := x.Model.Constant(v)
	if !ok {
		fail(name, "%s is a package-level variable; annotations can read one only if it starts as a constant, or as errors.New of one, and never changes", spell(name))
	}
	if n, ok := known.Leaves[0].(fl.IntLit); ok {
		n.Text = spell(name)
		return scalarValue(known.Type, n)
	}
	return value{Value: known}
}

// spell prints a name that may have a package.
func spell(e syntax.Expr) string {
	switch e := e.(type) {
	case *syntax.Name:
		return e.Text
	case *syntax.Selector:
		return spell(e.X) + "." + e.Sel.Text
	}
	return "(…)"
}

// qualifier returns the package that e names, if any.
func (x *context) qualifier(e syntax.Expr) *types.Package {
	name, ok := e.(*syntax.Name)
	if !ok {
		return nil
	}
	if _, bound := x.local(name.Text); bound || x.results()[name.Text] != nil {
		return nil
	}
	pkg := x.packageNamed(name.Text)
	if pkg == nil && name.Text == "math" && x.lookup("math") == nil {
		return x.limits()
	}
	return pkg
}

// member checks pkg.Name where it is not applied.
func (x *context) member(e *syntax.Selector, pkg *types.Package) value {
	obj := pkg.Scope().Lookup(e.Sel.Text)
	if obj == nil || !obj.Exported() {
		names := slices.DeleteFunc(pkg.Scope().Names(), func(name string) bool {
			c, ok := pkg.Scope().Lookup(name).(*types.Const)
			return !ok || !c.Exported()
		})
		syntax.Errorf(e.Sel, "undefined: %s", spell(e)).Suggest(syntax.Closest(e.Sel.Text, names)).Throw()
	}
	if v, ok := obj.(*types.Var); ok {
		return x.global(e, v)
	}
	c, ok := obj.(*types.Const)
	if !ok {
		fail(e, "%s is not a constant", spell(e))
	}
	return x.constant(e, c.Val(), c.Type(), spell(e))
}
