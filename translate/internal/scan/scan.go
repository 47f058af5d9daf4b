// Package scan finds the annotations in a package's comments, and attaches
// each to the declaration or statement that it is about.
package scan

import (
	"go/ast"
	"go/token"

	"github.com/flvet/flvet/translate/internal/syntax"
)

// A Keyword is the word that starts an annotation.
type Keyword string

// The keywords.
const (
	Def        Keyword = "def"
	Lemma      Keyword = "lemma"
	Eqsp       Keyword = "eqsp"
	Pre        Keyword = "pre"
	Post       Keyword = "post"
	Inv        Keyword = "inv"
	Assert     Keyword = "assert"
	Assume     Keyword = "assume"
	Free       Keyword = "free"
	Relaxed    Keyword = "relaxed"
	Heapless   Keyword = "heapless"
	Trusted    Keyword = "trusted"
	NoOverflow Keyword = "nooverflow"
)

// An Annotation is a keyword and the tokens after it, with continuation lines
// joined. Its span is that of the keyword.
type Annotation struct {
	syntax.Span
	Keyword Keyword
	Tokens  []syntax.Token
}

// A Package holds the annotations of one package, in source order.
type Package struct {
	Decls  []*Annotation // def, lemma and eqsp
	Funcs  []*Func
	Errors []*syntax.Error
}

// A Func is a function that has a contract, is trusted or is broken.
type Func struct {
	Decl      *ast.FuncDecl
	Pre, Post []*Annotation
	// The flags include those of the file. Relaxed and Heapless are never both set.
	Relaxed, Heapless, Trusted, NoOverflow bool

	Invs  map[ast.Stmt][]*Annotation // by *ast.ForStmt or *ast.RangeStmt
	Stmts []Stmt

	// Broken says that an annotation which seems meant for the function is
	// lost, and that an error says so. The function may be neither verified
	// nor relied on.
	Broken bool
	// BrokenBody is the same for an annotation in the body. The function may
	// not be verified, but its contract is whole.
	BrokenBody bool
}

// A Stmt is an assert, assume or free, with its place in a list of statements.
type Stmt struct {
	*Annotation
	Parent ast.Node   // an *ast.BlockStmt, *ast.CaseClause or *ast.CommClause
	List   []ast.Stmt // the statements of Parent
	Index  int        // the annotation runs before List[Index], or last if Index is len(List)
}

// Any reports whether [Files] may find anything. It is cheap.
func Any(files []*ast.File) bool { return false }

// Files scans the files of one package.
func Files(fset *token.FileSet, files []*ast.File) *Package { return &Package{} }
