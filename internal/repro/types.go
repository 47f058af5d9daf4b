package repro

import (
	"go/types"
	"path"
	"slices"
	"strings"

	"github.com/flvet/flvet/logic/fl"
)

// accessible reports whether the package under test may name obj.
func (f *file) accessible(obj types.Object) bool {
	return obj.Pkg() == nil || obj.Pkg() == f.Pkg || obj.Exported()
}

// importable applies the go command's rule for internal packages.
func (f *file) importable(pkg *types.Package) bool {
	i := strings.LastIndex("/"+pkg.Path()+"/", "/internal/")
	return i < 0 || slices.Contains(f.Pkg.Imports(), pkg) && f.Meta.Imports[pkg.Path()] != nil ||
		i > 0 && strings.HasPrefix(f.Pkg.Path()+"/", pkg.Path()[:i])
}

// nameable reports whether the package under test can spell typ.
func (f *file) nameable(typ types.Type) bool {
	switch t := typ.(type) {
	case interface {
		Obj() *types.TypeName
		TypeArgs() *types.TypeList
	}:
		return f.accessible(t.Obj()) && (t.Obj().Pkg() == nil || t.Obj().Pkg() == f.Pkg || f.importable(t.Obj().Pkg())) &&
			!slices.ContainsFunc(slices.Collect(t.TypeArgs().Types()), func(t types.Type) bool { return !f.nameable(t) })
	case *types.Map:
		return f.nameable(t.Key()) && f.nameable(t.Elem())
	case interface{ Elem() types.Type }:
		return f.nameable(t.Elem())
	case *types.Struct:
		return !slices.ContainsFunc(slices.Collect(t.Fields()), func(v *types.Var) bool { return !f.accessible(v) || !f.nameable(v.Type()) })
	}
	return true
}

func (t *test) typeName(typ types.Type) string {
	if !t.nameable(typ) {
		panic(obstacle("this package cannot name the type " + typ.String()))
	}
	return types.TypeString(typ, t.qualifier)
}

// qualifier imports one of the user's packages, and returns its name in the file.
func (f *file) qualifier(pkg *types.Package) string {
	if pkg == f.Pkg {
		return ""
	}
	// A new import must not be hidden by one of the test's variables.
	for f.imports[pkg.Path()] == "" {
		if name := f.names.fresh(path.Base(pkg.Path())); !f.locals[name] {
			f.imports[pkg.Path()], f.locals[name], f.users[pkg.Path()] = name, true, true
		}
	}
	return f.imports[pkg.Path()]
}

// packages returns the package under test and all that it imports, directly or not.
func (f *file) packages() []*types.Package {
	all := []*types.Package{f.Pkg}
	for i := 0; i < len(all); i++ { // it grows meanwhile
		for _, pkg := range all[i].Imports() {
			if !slices.Contains(all, pkg) {
				all = append(all, pkg)
			}
		}
	}
	return all
}

// nodeType returns the struct of a node type, or nil if it is generic or cannot be named.
func (f *file) nodeType(name fl.Name) types.Type {
	for _, pkg := range f.packages() {
		obj := pkg.Scope().Lookup(name.Local)
		if pkg.Path() != name.Pkg || obj == nil {
			continue
		}
		named, ok := obj.Type().(*types.Named)
		if ok && named.TypeParams().Len() == 0 && f.nameable(named) {
			return named
		}
	}
	return nil
}

// instantiate returns the signature and the name of an instance of fn.
func (t *test) instantiate(fn *types.Func) (*types.Signature, string) {
	sig := fn.Signature()
	if sig.TypeParams().Len() > 0 {
		instance, args := t.instance(sig, sig.TypeParams())
		return instance.(*types.Signature), fn.Name() + "[" + strings.Join(each(args, t.typeName), ", ") + "]"
	}
	if sig.RecvTypeParams().Len() == 0 {
		return sig, fn.Name()
	}
	recv := types.Unalias(sig.Recv().Type())
	if p, ok := recv.(*types.Pointer); ok {
		recv = types.Unalias(p.Elem())
	}
	generic := recv.(*types.Named).Origin()
	instance, _ := t.instance(generic, generic.TypeParams())
	method, _, _ := types.LookupFieldOrMethod(instance, true, t.Pkg, fn.Name())
	return method.Type().(*types.Signature), fn.Name()
}

// maxInstances bounds the search for type arguments.
const maxInstances = 10000

// instance finds type arguments that satisfy the constraints. It prefers int,
// in which the values of a counterexample stand for themselves.
func (t *test) instance(generic types.Type, params *types.TypeParamList) (types.Type, []types.Type) {
	var options [][]types.Type
	for p := range params.TypeParams() {
		options = append(options, t.candidates(p))
	}
	for n := range maxInstances {
		args := each(options, func(list []types.Type) types.Type {
			arg := list[n%len(list)]
			n /= len(list)
			return arg
		})
		if n > 0 {
			break
		}
		if instance, err := types.Instantiate(nil, generic, args, true); err == nil {
			return instance, args
		}
	}
	panic(obstacle("no type was found that satisfies the constraints"))
}

// candidates lists the types that are worth trying for a type parameter.
func (t *test) candidates(p *types.TypeParam) []types.Type {
	var all []types.Type
	for _, kind := range []types.BasicKind{
		types.Int, types.Int64, types.Int32, types.Int16, types.Int8, types.Uint, types.Uint64, types.Uint32, types.Uint16, types.Uint8,
		types.Float64, types.Float32, types.String, types.Bool,
	} {
		all = append(all, types.Typ[kind])
	}
	all = append(all, types.NewSlice(all[0]), types.NewMap(all[0], all[0]), types.NewPointer(all[0]))
	for _, name := range t.Pkg.Scope().Names() {
		if obj, ok := t.Pkg.Scope().Lookup(name).(*types.TypeName); ok && !types.IsInterface(obj.Type()) {
			if named, ok := obj.Type().(*types.Named); ok && named.TypeParams().Len() == 0 {
				all = append(all, named, types.NewPointer(named))
			}
		}
	}
	bound := p.Constraint().Underlying().(*types.Interface)
	if named, ok := p.Constraint().(*types.Named); ok && bound.IsMethodSet() && named.TypeArgs().Len() == 0 {
		all = append(all, named)
	}
	// None is left if the constraint mentions a type parameter.
	if fit := slices.DeleteFunc(slices.Clone(all), func(t types.Type) bool { return !types.Satisfies(t, bound) }); len(fit) > 0 {
		return fit
	}
	return all
}
