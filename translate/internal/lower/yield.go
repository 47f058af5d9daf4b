package lower

import (
	"go/ast"
	"slices"
	"strings"

	"golang.org/x/tools/go/ssa"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/scan"
)

// go/ssa turns the body of a range over a function into a literal, and the statement into
// a call of the iterator with it. A hidden variable says how the body was last left. The
// iterator must be known, and is inlined with the body in it.

const unknownIterator = "range over this function is not supported: the iterator, and each function that it passes yield to, must be inlined"

// rangeOf returns the range statement that fn is the body of, or nil.
func rangeOf(fn *ssa.Function) *ast.RangeStmt {
	s, _ := fn.Syntax().(*ast.RangeStmt)
	return s
}

// iterates returns the range statement that v is the call of the iterator for, or nil.
func iterates(v *ssa.Call) *ast.RangeStmt {
	if len(v.Call.Args) != 1 {
		return nil
	}
	body, ok := v.Call.Args[0].(*ssa.MakeClosure)
	if !ok {
		return nil
	}
	return rangeOf(body.Fn.(*ssa.Function))
}

// checkIteration refuses a range over a function that cannot be translated.
func (f *frame) checkIteration(v *ssa.Call, s *ast.RangeStmt) {
	f.pos = s.For
	if f.value(v.Call.Value).fn == nil && declaredCallee(&v.Call) == nil {
		f.refuse(unknownIterator)
	}
	for _, target := range []ast.Expr{s.Key, s.Value} {
		if _, isName := target.(*ast.Ident); target != nil && !isName {
			f.refuse("a range over a function can assign only to variables")
		}
	}
	if f.annotations == nil {
		return
	}
	for _, byLoop := range []map[ast.Stmt][]*scan.Annotation{f.annotations.Invs, f.annotations.Loops, f.annotations.Measures} {
		for loop := range byLoop {
			if loop.Pos() == s.Pos() {
				f.refuse("a range over a function cannot have an invariant or a contract, or a measure, since its loop is the iterator's")
			}
		}
	}
}

// isRangeState reports whether ptr is the address of the hidden variable.
func isRangeState(ptr ssa.Value) bool {
	name := ptr.Name()
	if variable, ok := ptr.(*ssa.Alloc); ok {
		name = variable.Comment
	}
	return strings.HasPrefix(name, "jump$")
}

// checkProtocol reports an iterator that goes on after the body has left the
// loop, if p is one of the panics that Go has for that.
func (f *frame) checkProtocol(p *ssa.Panic) bool {
	if !slices.Contains([]string{"yield-invalid", "rangefunc.resume.busy"}, p.Block().Comment) {
		return false
	}
	f.check(fl.BoolLit{}, fl.CatPanic, "the iterator may call yield after it has returned false")
	f.stop(f.site(""))
	return true
}

// originalRange returns the statement in decl that s is the marked copy of.
func originalRange(decl *ast.FuncDecl, s *ast.RangeStmt) *ast.RangeStmt {
	for n := range ast.Preorder(decl) {
		original, ok := n.(*ast.RangeStmt)
		if ok && original.For == s.For {
			return original
		}
	}
	panic("a range statement has no original")
}
