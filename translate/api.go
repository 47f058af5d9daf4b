// Package translate turns an annotated Go package into an [fl.Program].
package translate

import (
	"cmp"
	"errors"
	"go/ast"
	"go/token"
	"go/types"
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/model"
	"github.com/flvet/flvet/translate/internal/scan"
	"github.com/flvet/flvet/translate/internal/spec"
)

// Annotated reports whether files hold any annotation, even a faulty one. It
// does little more than search the comments.
func Annotated(files []*ast.File) bool { return scan.Any(files) }

// MayBeAnnotated reports whether the source of a file can hold an annotation.
// It is a quick test for files that are not parsed yet.
func MayBeAnnotated(src []byte) bool { return scan.Maybe(src) }

// An Input is a package that type-checks, parsed with its comments.
type Input struct {
	Fset  *token.FileSet
	Files []*ast.File
	Pkg   *types.Package
	Info  *types.Info // with every map filled in
	Sizes types.Sizes // nil stands for a 64-bit machine
	Facts []*Fact     // those of the packages that Pkg imports, in any order
}

// An Output is the translation of a package.
type Output struct {
	// Program holds the package's valid declarations and the imported ones that
	// they need. Its positions are [token.Pos] values, and zero in what is imported.
	Program  *fl.Program
	Problems []Problem // in source order

	funcs   map[fl.Name]*types.Func
	checker *spec.Checker
	model   *model.Model
	loops   map[fl.Pos][]spec.Env // the ways to read an invariant of each loop in a function with a contract
	own     unit
	imports []unit
}

// A Problem is a faulty annotation, or Go that cannot be modelled. The
// declaration that it belongs to is missing from the program, or has no body.
type Problem struct {
	Category fl.Category // CatSpec or CatUnsupported
	Pos, End token.Pos   // End may be NoPos
	Message  string
	Fix      string // if not empty, the suggested replacement for the text from Pos to End

	Kind    string    // of the declaration: "func", "def", "lemma" or "eqsp"; empty if there is none
	Name    fl.Name   // of the declaration
	DeclPos token.Pos // of the declaration
}

// Package translates a package. It changes nothing that in refers to.
func Package(in Input) *Output {
	t := newTranslator(in, model.Choices{})
	found := scan.Files(in.Fset, in.Files, in.Info)
	if len(found.Decls)+len(found.Funcs)+len(found.Errors) > 0 {
		t = t.settle(found)
	}
	slices.SortStableFunc(t.out.Problems, func(a, b Problem) int {
		p, q := in.Fset.PositionFor(a.Pos, false), in.Fset.PositionFor(b.Pos, false)
		return cmp.Or(cmp.Compare(p.Filename, q.Filename), cmp.Compare(p.Offset, q.Offset))
	})
	return t.out
}

// Func returns the function that a procedure of the package stands for, or nil
// if it stands for a loop or a function literal.
func (o *Output) Func(name fl.Name) *types.Func {
	fn := o.funcs[name]
	if fn == nil || fn.Scope() == nil {
		return nil
	}
	return fn
}

// Annotations spells the definitions that were invented for l, and then l, as
// annotations that are valid in any file of the package. Their names must be
// free names of the package, and that of a definition must start with the name
// of the one it was made from. The error says why the package cannot state them.
// It is not safe for concurrent use.
func (o *Output) Annotations(invented []fl.Def, l fl.Lemma) ([]string, error) {
	return o.checker.Write(o.Program.Defs, invented, l)
}

// Invariant is like [Output.Annotations], for a clause of the invariant of the loop at a
// position. The last annotation is valid above that loop.
func (o *Output) Invariant(invented []fl.Def, loop fl.Pos, e fl.Expr) (texts []string, err error) {
	err = errors.New("its loop is not in a function with a contract")
	for _, env := range o.loops[loop] {
		texts, err = o.checker.WriteInv(o.Program.Defs, invented, e, env)
		if err == nil {
			break
		}
	}
	return texts, err
}

// DynamicType returns the type that the interfaces with the named layout hold, or nil if a
// test of the package could not spell it.
func (o *Output) DynamicType(layout string) types.Type { return o.model.DynamicType(layout) }
