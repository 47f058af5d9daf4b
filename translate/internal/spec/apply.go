package spec

import (
	"fmt"
	"go/types"
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/model"
	"github.com/flvet/flvet/translate/internal/scan"
	"github.com/flvet/flvet/translate/internal/syntax"
)

// definition returns the header of the definition that e names, or nil.
func (x *context) definition(e syntax.Expr) *header {
	switch e := e.(type) {
	case *syntax.Name:
		d := x.decls[e.Text]
		switch {
		case d == nil || d.keyword != scan.Def:
			return nil
		case d.header == nil || x.decl == nil && d.err != nil:
			brokenUse(e).Throw()
		case x.decl != nil:
			d.users = append(d.users, use{x.decl, e})
		}
		return d.header
	case *syntax.Selector:
		pkg := x.qualifier(e.X)
		for _, s := range x.exports(pkg) {
			if s.Name == e.Sel.Text {
				h, err := x.resolve(pkg, s)
				return must(e, h, err)
			}
		}
	}
	return nil
}

func (x *context) exports(pkg *types.Package) []Signature {
	if pkg == nil || x.Imported == nil {
		return nil
	}
	return x.Imported(pkg)
}

// notDefinition says why e cannot be applied.
func (x *context) notDefinition(e syntax.Expr) {
	at, name, candidates := e, spell(e), slices.Clone(builtins)
	switch e := e.(type) {
	case *syntax.Name:
		for _, d := range x.decls {
			if d.keyword == scan.Def {
				candidates = append(candidates, d.name)
			}
		}
	case *syntax.Selector:
		pkg := x.qualifier(e.X)
		if why := x.Refusals[pkg.Path()]; why != "" {
			fail(e, "%s is undefined, because %s", name, why)
		}
		at, candidates = e.Sel, nil
		for _, s := range x.exports(pkg) {
			candidates = append(candidates, s.Name)
		}
	}
	format := "%s is not a definition"
	switch x.object(e).(type) {
	case nil:
		format = "undefined: %s"
	case *types.Func, *types.Builtin:
		format = "%s is a Go function, and annotations can apply only definitions"
	}
	if x.hidesBuiltin(e) {
		fail(e, "%s is declared here as something else, which hides the built-in %[1]s; rename it", name)
	}
	if x.decls[name] != nil {
		format = "%s is a lemma, which is used without being named"
	}
	syntax.Errorf(at, format, name).Suggest(syntax.Closest(spell(at), candidates)).Throw()
}

func (x *context) apply(e *syntax.Call, h *header) value {
	name := spell(e.Fun)
	if len(e.Args) != len(h.params) {
		fail(e, "%s has %s, but is given %d", name, count(len(h.params), "parameter"), len(e.Args))
	}
	args := make([]value, len(e.Args))
	for i, arg := range e.Args {
		args[i] = x.expr(arg)
	}
	targs := x.typeArguments(e, h, args)
	params, result, err := h.instantiate(targs)
	must(e, params, err)
	if len(targs) > 0 && len(x.typeString(result)) > maxTypeLength {
		fail(e, "the type of this result has more than %d characters", maxTypeLength)
	}
	x.checkArrayArguments(e, h, targs)
	x.goesThrough(h.reach)
	apply := fl.Apply{Def: h.name, Result: x.sort(h.result)}
	if apply.Result.Kind == fl.Dict {
		apply.Result = x.sort(result) // the same codes, which messages can now print as keys and values
	}
	for i, arg := range args {
		for _, leaf := range x.carry(x.convert(arg, params[i]), params[i], h.params[i]) {
			apply.Args = append(apply.Args, model.Reading(leaf))
		}
	}
	if h.tagged {
		for _, t := range targs {
			apply.Args = append(apply.Args, x.typeTag(t))
		}
	}
	return value{Value: model.Value{Type: result, Leaves: x.carry([]fl.Expr{apply}, h.result, result)}}
}

// checkArrayArguments rejects an instance in which a *T points to an array: see [model.GenericPointer].
func (x *context) checkArrayArguments(e *syntax.Call, h *header, targs []types.Type) {
	if !slices.ContainsFunc(targs, func(t types.Type) bool { return model.Array(t) != nil }) {
		return
	}
	var declared []types.Type
	for _, t := range h.params {
		declared = append(declared, standIn(t))
	}
	ptr := model.GenericPointer(declared)
	if ptr != nil {
		fail(e, "%s cannot have an array as a type argument, because it has a %s", spell(e.Fun), x.typeString(ptr))
	}
}

// carry takes a value between the type that a definition declares and an instance of it.
// A collection needs no change, since that of a type parameter is a coded one.
func (x *context) carry(leaves []fl.Expr, from, to types.Type) []fl.Expr {
	if isCollection(from) {
		return leaves
	}
	if isAbstract(to) {
		leaves = codes(leaves)
	}
	return x.Model.Carry(leaves, from, to)
}

// typeArguments returns the type arguments of a call, written or inferred.
func (x *context) typeArguments(e *syntax.Call, h *header, args []value) []types.Type {
	if len(e.Types) > len(h.tparams) {
		fail(e.Types[len(h.tparams)], "%s has %s, but is given %d", spell(e.Fun), count(len(h.tparams), "type parameter"), len(e.Types))
	}
	targs := make([]types.Type, len(h.tparams))
	for i, t := range e.Types {
		targs[i] = x.goType(t)
	}
	for i, arg := range args {
		h.infer(targs, h.params[i], arg.Type)
	}
	h.inferFromCores(targs)
	for i, t := range targs {
		param := h.tparams[i].Obj().Name()
		switch _, plain := h.result.(*types.Basic); {
		case t == nil && plain && !h.tagged && core(h.tparams[i]) == nil: // any type will do, since it is erased
			targs[i] = types.Typ[types.Int]
		case t == nil, t == nodeType:
			fail(e, "cannot infer %s; write %s[…](…)", param, spell(e.Fun))
		case h.needs[i]&^traits(t) != 0:
			x.failConstraint(e, t, h.tparams[i])
		default:
			targs[i] = types.Default(t)
		}
	}
	if i := h.wrongCore(targs); i >= 0 {
		x.failConstraint(e, targs[i], h.tparams[i])
	}
	return targs
}

func (x *context) failConstraint(e *syntax.Call, arg types.Type, param *types.TypeParam) {
	fail(e, "%s does not satisfy the constraint of %s in %s", x.typeString(arg), param.Obj().Name(), spell(e.Fun))
}

func count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprint(n, " ", noun)
}
