// Package scan finds the annotations in a package's comments, and attaches
// each to the declaration or statement that it is about.
package scan

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"
	"strings"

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
	Terminates Keyword = "terminates"
	Decreases  Keyword = "decreases"
)

var keywords = []Keyword{Def, Lemma, Eqsp, Pre, Post, Inv, Assert, Assume, Free, Relaxed, Heapless, Trusted, NoOverflow, Terminates, Decreases}

func (k Keyword) valid() bool  { return slices.Contains(keywords, k) }
func (k Keyword) isDecl() bool { return k == Def || k == Lemma || k == Eqsp }
func (k Keyword) isFlag() bool {
	return k == Relaxed || k == Heapless || k == Trusted || k == NoOverflow || k == Terminates
}
func (k Keyword) inBody() bool { return k == Inv || k == Assert || k == Assume || k == Free }

// An Annotation is a keyword and the tokens after it, with continuation lines
// joined. Its span is that of the keyword.
type Annotation struct {
	syntax.Span
	Keyword Keyword
	Tokens  []syntax.Token
	Block   ast.Node // of an assert, assume or free: its [Stmt.Parent]
	// Cut says that a line which seems to continue a def, lemma or eqsp is lost.
	// It is not among [Package.Errors]: whoever checks the declaration reports it.
	Cut *syntax.Error
}

// A Package holds the annotations of one package, in source order.
type Package struct {
	Decls  []*Annotation // def, lemma and eqsp
	Types  []*Type
	Funcs  []*Func
	Errors []*syntax.Error
}

// A Func is a function that has a contract, keeps an invariant, is trusted or is broken.
type Func struct {
	Decl      *ast.FuncDecl
	Literal   *ast.FuncLit // if it is a literal in Decl
	Pre, Post []*Annotation
	Decreases []*Annotation
	Subjects  []Subject // the receiver first
	Bare      bool      // it has Subjects, and no annotation of its own
	// The flags include those of the file. Relaxed and Heapless are never both set.
	Relaxed, Heapless, Trusted, NoOverflow bool
	Terminates                             bool // also if it has a measure anywhere

	Invs     map[ast.Stmt][]*Annotation // by *ast.ForStmt, *ast.RangeStmt, or the *ast.LabeledStmt that a goto jumps back to
	Loops    map[ast.Stmt][]*Annotation // the pre and post of the loops that have a contract
	Measures map[ast.Stmt][]*Annotation // the decreases of loops, with the keys of Invs
	Stmts    []Stmt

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

// Any reports whether [Files] would find an annotation or an error. It does
// little more than search the comments for an @.
func Any(files []*ast.File) bool {
	return slices.ContainsFunc(read(files), func(items []item) bool { return len(items) > 0 })
}

// Files scans the files of one package. Of info, it needs Defs.
func Files(fset *token.FileSet, files []*ast.File, info *types.Info) *Package {
	p := new(Package)
	var attachers []*attacher
	for i, items := range read(files) {
		a := &attacher{pkg: p, fset: fset, info: info, file: files[i], funcs: map[*ast.FuncDecl]*draft{}}
		a.attach(items)
		attachers = append(attachers, a)
	}
	// Only now are the invariants known, since a method need not be in its type's file.
	for _, a := range attachers {
		a.finishAll()
	}
	p.reportUnused()
	slices.SortStableFunc(p.Errors, func(a, b *syntax.Error) int { return int(a.Pos - b.Pos) })
	return p
}

// read returns the items of each file.
func read(files []*ast.File) [][]item {
	groups := make([][]*ast.CommentGroup, len(files))
	r := reader{files: files}
	for i, f := range files {
		for _, g := range f.Comments {
			if slices.ContainsFunc(g.List, func(c *ast.Comment) bool { return hasMark(c.Text) }) {
				groups[i] = append(groups[i], g)
				r.active = r.active || slices.ContainsFunc(lines(g), line.activates)
			}
		}
	}
	items := make([][]item, len(files))
	for i, f := range files {
		r.file, r.items = f, nil
		for _, g := range groups[i] {
			r.group(lines(g))
		}
		items[i] = r.items
	}
	return items
}

// hasMark is a faster [strings.ContainsAny] for marks.
func hasMark(text string) bool {
	for mark := range strings.SplitSeq(marks, "") {
		if strings.Contains(text, mark) {
			return true
		}
	}
	return false
}
