// Package translate turns an annotated Go package into an [fl.Program].
package translate

import (
	"go/ast"
	"go/token"
	"go/types"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/scan"
)

// Annotated reports whether files hold any annotation, even a faulty one. It
// does little more than search the comments.
func Annotated(files []*ast.File) bool { return scan.Any(files) }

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
func Package(in Input) *Output { panic("translate: under construction") }

// Func returns the function that a procedure of the package stands for, or nil.
func (o *Output) Func(name fl.Name) *types.Func { return nil }

// Fact returns what importers need to know. Failed names the package's
// definitions, lemmas and eqsps that did not pass, which importers may not use.
func (o *Output) Fact(failed []fl.Name) *Fact { return nil }

// A Fact holds the declarations of a package and of all that it imports. Its
// encoding by encoding/gob is deterministic.
type Fact struct{}

// Forward returns the fact of a package with no annotations, given those of its
// imports, or nil if it needs none.
func Forward(facts []*Fact) *Fact { return nil }
