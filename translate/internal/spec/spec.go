// Package spec type-checks annotations against a Go package, and turns them
// into the declarations and expressions of package fl.
package spec

import (
	"go/ast"
	"go/types"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/scan"
	"github.com/flvet/flvet/translate/internal/syntax"
)

// A Config describes the package to check.
type Config struct {
	Pkg  *types.Package
	Info *types.Info // needs Defs and Scopes
	// (also: Model *model.Model, once that package exists)

	// Imported returns what [Checker.Decls] gave as Exports for another package.
	Imported func(*types.Package) []Signature
}

// A Checker checks the annotations of one package.
type Checker struct{ Config }

// New returns a checker. Call [Checker.Decls] once, before [Checker.Clause].
func New(config Config) *Checker { return &Checker{config} }

// Decls holds the top-level annotations that are valid, in source order.
type Decls struct {
	Defs    []fl.Def
	Lemmas  []fl.Lemma
	Eqsps   []fl.Eqsp
	Exports []Signature // for importing packages
	Invalid []Invalid   // the others
}

// An Invalid is a def, lemma or eqsp that has an error.
type Invalid struct {
	Keyword scan.Keyword
	Name    string // empty if it has none
	Err     *syntax.Error
}

// A Signature is the Go type of an exported definition. It can be sent through
// encoding/gob, and encodes deterministically.
type Signature struct{ Name string }

// Decls checks the package's def, lemma and eqsp annotations.
func (c *Checker) Decls(annotations []*scan.Annotation) Decls { return Decls{} }

// A Binding says where a Go variable is. Exactly one field is set.
type Binding struct {
	// Scalars is the variable's value: one expression, or for a struct one for
	// each scalar, in the order in which package model flattens it.
	Scalars []fl.Expr
	// Addr points to the node that holds a struct variable. Annotations may
	// then take its address, and its fields are reads of the heap.
	Addr fl.Expr
}

// An Env is the place of a clause.
type Env struct {
	Func *ast.FuncDecl
	Loop ast.Stmt // for an inv: its key in [scan.Func.Invs]
	// Bind is called for each use of a receiver, parameter, result or local
	// variable. For ret, ret0, ... it gets the signature's own result variable.
	// The text of an error is reported at the use.
	Bind func(*types.Var) (Binding, error)
}

// Clause checks a pre, post, inv, assert, assume or free. The expression of a
// free is a reference or a set of references; the others are booleans. All
// positions in fl values are token.Pos values.
func (c *Checker) Clause(a *scan.Annotation, env Env) (fl.Clause, *syntax.Error) {
	return fl.Clause{}, nil
}
