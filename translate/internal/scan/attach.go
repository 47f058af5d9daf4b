package scan

import (
	"go/ast"
	"go/token"
	"go/types"
	"sort"

	"github.com/flvet/flvet/translate/internal/syntax"
)

// An attacher gives the items of one file their places.
type attacher struct {
	pkg      *Package
	fset     *token.FileSet
	info     *types.Info
	file     *ast.File
	flags    Func // those above the package clause
	funcs    map[*ast.FuncDecl]*draft
	literals []*draft // in source order
}

// A draft is a function that has annotations, but perhaps no contract.
type draft struct {
	Func
	first *Annotation // of those that need a contract
}

func (a *attacher) attach(items []item) {
	for _, it := range items {
		err := it.err
		if err == nil {
			err = a.place(it.Annotation)
		}
		if err != nil {
			a.pkg.Errors = append(a.pkg.Errors, err)
			a.spoil(it.Annotation)
		}
	}
}

func (a *attacher) finishAll() {
	for _, decl := range a.file.Decls {
		if fn, ok := decl.(*ast.FuncDecl); ok {
			d := a.draft(fn)
			d.Subjects = a.subjects(fn)
			a.finish(d)
		}
	}
	for _, d := range a.literals {
		a.finish(d)
	}
}

// line returns the line of pos, whatever //line directives say.
func (a *attacher) line(pos token.Pos) int { return a.fset.PositionFor(pos, false).Line }

// funcAt returns the declaration that holds pos or ends on its line, or else
// the next one, if that declaration is a function.
func (a *attacher) funcAt(pos token.Pos) *ast.FuncDecl {
	decls := a.file.Decls
	i := sort.Search(len(decls), func(i int) bool { return a.line(decls[i].End()) >= a.line(pos) })
	for i+1 < len(decls) && decls[i+1].Pos() < pos {
		i++
	}
	if i == len(decls) || pos < a.file.Package {
		return nil
	}
	fn, _ := decls[i].(*ast.FuncDecl)
	return fn
}

func (a *attacher) draft(fn *ast.FuncDecl) *draft {
	if a.funcs[fn] == nil {
		a.funcs[fn] = &draft{Func: Func{Decl: fn}}
	}
	return a.funcs[fn]
}

func (a *attacher) place(an *Annotation) *syntax.Error {
	k, fn := an.Keyword, a.funcAt(an.From)
	inBody := fn != nil && fn.Body != nil && contains(fn.Body, an.From)
	switch {
	case k.isDecl() && inBody:
		return syntax.Errorf(an, "%s must be at the top level, outside any function", k)
	case k.isDecl():
		a.pkg.Decls = append(a.pkg.Decls, an)
		return nil
	case k.isFlag() && len(an.Tokens) > 0:
		return syntax.Errorf(an.Tokens[0], "%s takes no arguments; start a remark with //", k)
	case k.inBody() && inBody:
		return a.placeInBody(a.owner(fn, an.From), an)
	case inBody && k == Decreases && a.measured(fn, an) != nil:
		return a.placeMeasure(fn, an)
	case inBody && a.isAboveLoop(fn, an) && (k == Pre || k == Post):
		return a.placeAboveLoop(a.owner(fn, an.From), an)
	case inBody && a.literalsBelow(fn, an) != nil:
		return a.placeAboveLiteral(fn, an)
	case k == Inv:
		return a.placeAboveType(an)
	case k.inBody():
		return syntax.Errorf(an, "%s must be between the statements of a function", k)
	case fn != nil && fn.Doc != nil && fn.Doc.Pos() <= an.From && an.From < fn.Pos():
		return a.draft(fn).add(an)
	case inBody && k == Decreases:
		return syntax.Errorf(an, "decreases has no loop; put it directly above a for statement, or in the contract")
	case k != Relaxed && k != NoOverflow && k != Terminates:
		return syntax.Errorf(an, "%s is not attached to a function; put it directly above a top-level func, with no blank line", k)
	case an.From > a.file.Package:
		return syntax.Errorf(an, "%s must be directly above a func, or above the package clause", k)
	}
	a.flags.set(k)
	return nil
}

func contains(n ast.Node, pos token.Pos) bool { return n.Pos() <= pos && pos < n.End() }

// add records an annotation of the function's doc comment.
func (d *draft) add(an *Annotation) *syntax.Error {
	d.needContract(an)
	switch an.Keyword {
	case Pre:
		d.Pre = append(d.Pre, an)
	case Post:
		d.Post = append(d.Post, an)
	case Decreases:
		d.Decreases = append(d.Decreases, an)
		d.Terminates = true
	default:
		if d.set(an.Keyword); d.Relaxed && d.Heapless {
			d.Relaxed = false
			return syntax.Errorf(an, "a function cannot be both relaxed and heapless")
		}
	}
	return nil
}

func (d *draft) needContract(an *Annotation) {
	if d.first == nil {
		d.first = an
	}
}

func (f *Func) set(flag Keyword) {
	f.Relaxed = f.Relaxed || flag == Relaxed
	f.Heapless = f.Heapless || flag == Heapless
	f.Trusted = f.Trusted || flag == Trusted
	f.NoOverflow = f.NoOverflow || flag == NoOverflow
	f.Terminates = f.Terminates || flag == Terminates
}

// spoil marks the function that a lost annotation seems meant for.
func (a *attacher) spoil(an *Annotation) {
	fn := a.funcAt(an.From)
	switch {
	case fn == nil && an.Keyword == Inv && a.typeAt(an.From) != nil:
		a.typeAt(an.From).Broken = true
	case fn == nil || an.Keyword.isDecl():
	case an.Keyword.inBody() && contains(fn, an.From), fn.Body != nil && contains(fn.Body, an.From) && a.isAboveLoop(fn, an):
		a.owner(fn, an.From).BrokenBody = true
	case fn.Body != nil && contains(fn.Body, an.From) && a.literalsBelow(fn, an) != nil:
		for _, lit := range a.literalsBelow(fn, an) {
			a.literalDraft(fn, lit).Broken = true
		}
	default:
		a.owner(fn, an.From).Broken = true
	}
}

func (a *attacher) finish(d *draft) {
	switch {
	case len(d.Pre) > 0 || len(d.Post) > 0 || len(d.Subjects) > 0 || d.Trusted || d.Terminates || d.Broken:
		d.Bare = d.first == nil && !d.Broken && !d.BrokenBody
		d.Relaxed = (d.Relaxed || a.flags.Relaxed || len(d.Subjects) > 0) && !d.Heapless
		d.NoOverflow = d.NoOverflow || a.flags.NoOverflow
		d.Terminates = d.Terminates || a.flags.Terminates || len(d.Measures) > 0
		a.pkg.Funcs = append(a.pkg.Funcs, &d.Func)
	case d.first != nil:
		a.pkg.Errors = append(a.pkg.Errors, syntax.Errorf(d.first,
			"%s has no effect, because %s has no contract; add a pre or post", d.first.Keyword, d.name()))
	}
}
