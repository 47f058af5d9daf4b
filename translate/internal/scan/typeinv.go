package scan

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"
	"strings"

	"github.com/flvet/flvet/translate/internal/syntax"
)

// Self is the name by which a type's invariant calls the pointer that it is about.
const Self = "self"

// A Type is a struct type that has an invariant.
type Type struct {
	Spec *ast.TypeSpec
	Invs []*Annotation
	// Broken says that the invariant has an error, which is reported.
	Broken bool

	used bool
}

// A Subject is a receiver or a result of which an invariant has to hold.
type Subject struct {
	Type *Type
	Var  *types.Var
}

// typeAt returns the type in whose doc comment pos lies, or nil.
func (a *attacher) typeAt(pos token.Pos) *Type {
	documents := func(doc *ast.CommentGroup, n ast.Node) bool { return doc != nil && doc.Pos() <= pos && pos < n.Pos() }
	for _, decl := range a.file.Decls {
		d, ok := decl.(*ast.GenDecl)
		if !ok || d.Tok != token.TYPE {
			continue
		}
		for _, spec := range d.Specs {
			spec := spec.(*ast.TypeSpec)
			if documents(spec.Doc, spec) || len(d.Specs) == 1 && documents(d.Doc, d) {
				return a.pkg.typeOf(spec)
			}
		}
	}
	return nil
}

func (p *Package) typeOf(spec *ast.TypeSpec) *Type {
	i := slices.IndexFunc(p.Types, func(t *Type) bool { return t.Spec == spec })
	if i >= 0 {
		return p.Types[i]
	}
	t := &Type{Spec: spec}
	p.Types = append(p.Types, t)
	return t
}

// placeAboveType attaches an inv that is outside every function.
func (a *attacher) placeAboveType(an *Annotation) *syntax.Error {
	t := a.typeAt(an.From)
	if t == nil {
		return syntax.Errorf(an, "inv has no loop; put it directly above a for statement, or above a struct type")
	}
	name := t.Spec.Name
	obj := a.info.Defs[name]
	if t.Spec.Assign.IsValid() {
		return syntax.Errorf(an, "%s is an alias; put the invariant above the type that it stands for", name.Name)
	}
	if obj != nil && !isStruct(obj.Type()) {
		return syntax.Errorf(an, "%s is not a struct type, so it cannot have an invariant", name.Name)
	}
	t.Invs = append(t.Invs, an)
	return nil
}

func isStruct(t types.Type) bool {
	_, ok := t.Underlying().(*types.Struct)
	return ok
}

// subjects returns the receiver and the results of fn that an invariant speaks of.
func (a *attacher) subjects(fn *ast.FuncDecl) []Subject {
	obj, ok := a.info.Defs[fn.Name].(*types.Func)
	if !ok || !obj.Exported() {
		return nil
	}
	vars := slices.Collect(obj.Signature().Results().Variables())
	if recv := obj.Signature().Recv(); recv != nil {
		vars = slices.Insert(vars, 0, recv)
	}
	var subjects []Subject
	for _, v := range vars {
		for _, t := range a.pkg.Types {
			// What a test adds to the package is no part of the type's interface.
			addedByTest := a.inTest(fn.Pos()) && !a.inTest(t.Spec.Pos())
			if pointsTo(v.Type(), a.info.Defs[t.Spec.Name]) && !addedByTest {
				t.used = true
				subjects = append(subjects, Subject{t, v})
			}
		}
	}
	return subjects
}

func (a *attacher) inTest(pos token.Pos) bool {
	return strings.HasSuffix(a.fset.File(pos).Name(), "_test.go")
}

// pointsTo reports whether t is a pointer to the type that obj declares, or to an instance of it.
func pointsTo(t types.Type, obj types.Object) bool {
	ptr, ok := types.Unalias(t).(*types.Pointer)
	if !ok {
		return false
	}
	named, ok := types.Unalias(ptr.Elem()).(*types.Named)
	return ok && named.Obj() == obj
}

// reportUnused reports each invariant that no function has to keep.
func (p *Package) reportUnused() {
	for _, t := range p.Types {
		if !t.used && !t.Broken {
			p.Errors = append(p.Errors, syntax.Errorf(t.Invs[0],
				"inv has no effect, because no exported function has a *%s as its receiver or result", t.Spec.Name.Name))
		}
	}
}
