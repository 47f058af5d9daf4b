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
		if pkg == nil {
			x.expr(e)
			fail(e, "%s is a field, and annotations cannot call Go code", name)
		}
		at, candidates = e.Sel, nil
		for _, s := range x.exports(pkg) {
			candidates = append(candidates, s.Name)
		}
	default:
		fail(e, "only a definition can be applied")
	}
	format := "%s is not a definition"
	switch x.object(e).(type) {
	case nil:
		format = "undefined: %s"
	case *types.Func, *types.Builtin:
		format = "%s is a Go function, and annotations can apply only definitions"
	}
	if slices.Contains(yielding, name) {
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
	apply := fl.Apply{Def: h.name, Result: x.sort(h.result)}
	for i, arg := range args {
		leaves := x.convert(arg, params[i])
		for j, declared := range x.leaves(h.params[i]) {
			if t, ok := types.Unalias(declared.Type).(*types.TypeParam); ok && isStruct(targs[slices.Index(h.tparams, t)]) {
				x.failPacked(arg.at, params[i])
			}
			apply.Args = append(apply.Args, model.Coerce(leaves[j], declared.Sort))
		}
	}
	if isStruct(result) {
		x.failPacked(e, result)
	}
	return scalarValue(result, model.Coerce(apply, x.sort(result)))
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
	for i, t := range targs {
		param := h.tparams[i].Obj().Name()
		switch _, plain := h.result.(*types.Basic); {
		case t == nil && plain: // any type will do, since it is erased
			targs[i] = types.Typ[types.Int]
		case t == nil, t == nodeType:
			fail(e, "cannot infer %s; write %s[…](…)", param, spell(e.Fun))
		case h.needs[i]&^traits(t) != 0:
			fail(e, "%s does not satisfy the constraint of %s in %s", x.typeString(t), param, spell(e.Fun))
		default:
			targs[i] = types.Default(t)
		}
	}
	return targs
}

func count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprint(n, " ", noun)
}
