// Package spec type-checks annotations against a Go package, and turns them
// into the declarations and expressions of package fl.
//
// Operators are kept as they were written. Structs are flattened and type
// arguments are erased, as package model describes. The variables that an
// annotation binds have negative IDs.
package spec

import (
	"go/ast"
	"go/types"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/model"
	"github.com/flvet/flvet/translate/internal/scan"
	"github.com/flvet/flvet/translate/internal/syntax"
)

// A Config describes the package to check.
type Config struct {
	Pkg   *types.Package
	Info  *types.Info // needs Defs and Scopes
	Model *model.Model

	// Imported returns what [Checker.Decls] gave as Exports for another package.
	Imported func(*types.Package) []Signature
	// Refusals says, by path, why some packages have no definitions.
	Refusals map[string]string
}

// A Checker checks the annotations of one package.
type Checker struct {
	Config
	decls map[string]*decl // the package's definitions and lemmas
}

// New returns a checker. Call [Checker.Decls] once, before [Checker.Clause].
func New(config Config) *Checker { return &Checker{Config: config, decls: map[string]*decl{}} }

// A Binding says where a Go variable is. Exactly one field is set.
type Binding struct {
	// Scalars is the variable's value: one expression, or for a struct one for
	// each scalar, in the order in which package model flattens it.
	Scalars []fl.Expr
	// Addr is the address of a variable that lies in the heap. Annotations may
	// then take that address, and the variable is a read of the heap.
	Addr fl.Expr
}

// An Env is the place of a clause.
type Env struct {
	Func *ast.FuncDecl
	// Literal is set if the clause belongs to a literal in Func that has a contract. The
	// parameters of Signature are then the literal's, and the variables that it captures.
	Literal    *ast.FuncLit
	Signature  *types.Signature
	Loop       ast.Stmt // for an inv or the contract of a loop
	Contracted bool     // that loop has a contract
	// Bind is called for each use of a receiver, parameter, result or local
	// variable. For ret, ret0, ... it gets the signature's own result variable.
	// The text of an error is reported at the use.
	Bind func(*types.Var) (Binding, error)
	// Entry, if it is not nil, is called in place of Bind for a receiver or
	// parameter inside old, and in the contract of a loop also for a result.
	Entry func(*types.Var) (Binding, error)
	// Visited, if it is not nil, is called for each use of visited in an inv. It returns the
	// set of the codes of the indexes or keys whose iterations are finished, and their type.
	Visited func() (fl.Expr, types.Type, error)
	// Calls, if it is not nil, is called for each use of calls(f), and returns that sequence.
	// AtEntry says that the use is in a pre, or inside old.
	Calls func(f *types.Var, atEntry bool) (fl.Expr, error)
}

// Clause checks a pre, post, inv, assert, assume or free. The expression of a
// free is a reference or a set of references; the others are booleans. All
// positions in fl values are token.Pos values.
func (c *Checker) Clause(a *scan.Annotation, env Env) (fl.Clause, *syntax.Error) {
	e, err := syntax.ParseExpr(a.Span, a.Tokens)
	if err != nil {
		return fl.Clause{}, err
	}
	clause := fl.Clause{Pos: fl.Pos(a.From)}
	err = catch(a.Span, func() {
		x := c.clauseContext(a, env)
		if a.Keyword == scan.Free {
			clause.Expr = markRecords(x.nodes(e))
		} else {
			clause.Expr = markRecords(x.formula(e))
		}
	})
	return clause, err
}

// fail abandons the annotation that is being checked.
func fail(at syntax.Node, format string, args ...any) { syntax.Errorf(at, format, args...).Throw() }

// must returns v, unless err is set.
func must[T any](at syntax.Node, v T, err error) T {
	if err != nil {
		fail(at, "%v", err)
	}
	return v
}
