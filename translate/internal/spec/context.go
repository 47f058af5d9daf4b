package spec

import (
	"fmt"
	"go/token"
	"go/types"
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/model"
	"github.com/flvet/flvet/translate/internal/scan"
	"github.com/flvet/flvet/translate/internal/syntax"
)

// A context is the state of checking one annotation.
type context struct {
	*Checker
	keyword scan.Keyword
	scope   *types.Scope
	pos     token.Pos // Go's local names are those declared before it

	decl    *decl // the top-level annotation, if it is one
	tparams []*types.TypeParam
	env     Env // or else the place of the clause
	sig     *types.Signature
	// typeArgs holds, in a type's invariant, what its type parameters stand for.
	typeArgs []*types.TypeName

	locals []local // innermost last
	lastID int
	inOld  bool
	owned  nodeSet      // what own names in the chains of ** around this place
	spent  int          // the size of the struct values made
	met    []types.Type // the types of the expressions checked so far
	reach  reach        // of those expressions
}

// A local is a name that the annotation binds.
type local struct {
	name  string
	value value
}

func (c *Checker) fileScope(pos token.Pos) *types.Scope {
	for s := range c.Pkg.Scope().Children() {
		if s.Pos() <= pos && pos <= s.End() {
			return s
		}
	}
	return c.Pkg.Scope()
}

func (c *Checker) clauseContext(a *scan.Annotation, env Env) *context {
	fn, ok := c.Info.Defs[env.Func.Name].(*types.Func)
	if !ok || fn.Scope() == nil {
		fail(a, "not checked, because %s does not compile", env.Func.Name.Name)
	}
	x := &context{Checker: c, keyword: a.Keyword, scope: fn.Scope(), pos: a.From, env: env, sig: fn.Signature()}
	header := env.Func.Type
	if env.Literal != nil {
		header = env.Literal.Type
		x.scope = c.Info.Scopes[header]
		x.sig = env.Signature
	}
	inner := c.Info.Scopes[a.Block]
	switch {
	case c.Info.Scopes[env.Loop] != nil:
		inner, x.pos = c.Info.Scopes[env.Loop], env.Loop.End()
	case x.inContract():
		x.pos = header.End()
	case inner == nil: // the body of a function or a literal, or the label of a loop
		inner = x.scope.Innermost(a.From)
	}
	if inner != nil {
		x.scope = inner
	}
	return x
}

// lookup returns what a name means to Go at the place of the annotation.
func (x *context) lookup(name string) types.Object {
	for _, t := range x.tparams {
		if t.Obj().Name() == name {
			return t.Obj()
		}
	}
	for _, t := range x.typeArgs {
		if t.Name() == name {
			return t
		}
	}
	if obj := x.scope.Lookup(name); obj != nil && obj.Pos() < x.pos && x.inContract() {
		return obj // go/types opens a parameter's scope only at the body
	}
	_, obj := x.scope.LookupParent(name, x.pos)
	return obj
}

func (x *context) inContract() bool { return x.atEntry() || x.keyword == scan.Post }

// atEntry reports whether the annotation is about the state in which a call begins.
func (x *context) atEntry() bool {
	return x.keyword == scan.Pre || x.keyword == scan.Decreases && (x.env.Loop == nil || x.env.Contracted)
}

// local returns the value that the annotation has bound to name.
func (x *context) local(name string) (value, bool) {
	for _, l := range slices.Backward(x.locals) {
		if l.name == name {
			return l.value, true
		}
	}
	return value{}, false
}

// bind brings a new name into scope, and returns the variables of its leaves.
func (x *context) bind(name *syntax.Name, t types.Type) []fl.Var {
	x.lastID--
	var vars []fl.Var
	for _, leaf := range x.leaves(t) {
		v := fl.Var{Name: name.Text, ID: x.lastID, Sort: leaf.Sort}
		if leaf.Path != "" {
			v.Name += "." + leaf.Path
		}
		vars = append(vars, v)
	}
	x.locals = append(x.locals, local{name.Text, value{Value: model.ValueOf(t, vars)}})
	return vars
}

// newVar returns a variable that is no other in the annotation.
func (x *context) newVar(name string, sort fl.Sort) fl.Var {
	x.lastID--
	return fl.Var{Name: name, ID: x.lastID, Sort: sort}
}

func (x *context) unbind() { x.locals = x.locals[:len(x.locals)-1] }

// results returns the results of the function by the names ret, ret0, ret1, ...
func (x *context) results() map[string]*types.Var {
	names := map[string]*types.Var{}
	for i := 0; x.inContract() && i < x.sig.Results().Len(); i++ {
		names[fmt.Sprint("ret", i)] = x.sig.Results().At(i)
	}
	if len(names) == 1 {
		names["ret"] = names["ret0"]
	}
	return names
}

// packageNamed returns the package that name stands for. Since Go refuses an
// import that only annotations use, any file's imports will do.
func (x *context) packageNamed(name string) *types.Package {
	obj := x.lookup(name)
	if imported, ok := obj.(*types.PkgName); ok {
		return imported.Imported()
	}
	var found []*types.Package
	for _, pkg := range x.Pkg.Imports() {
		if pkg.Name() == name {
			found = append(found, pkg)
		}
	}
	if obj != nil || len(found) != 1 {
		return nil
	}
	return found[0]
}

// names returns the Go names in scope whose objects pass the test.
func (x *context) names(test func(types.Object) bool) []string {
	var names []string
	for _, t := range x.tparams {
		names = append(names, t.Obj().Name())
	}
	for s := x.scope; s != nil; s = s.Parent() {
		names = append(names, s.Names()...)
	}
	return slices.DeleteFunc(names, func(name string) bool {
		obj := x.lookup(name)
		return obj == nil || !test(obj)
	})
}

func (x *context) typeString(t types.Type) string { return typeString(t, x.Pkg) }

func undefined(at syntax.Node, name string, candidates []string) {
	syntax.Errorf(at, "undefined: %s", name).Suggest(syntax.Closest(name, candidates)).Throw()
}
