package check

import (
	"bytes"
	"go/ast"
	"go/token"
	"os"
	"slices"
	"strings"

	"golang.org/x/tools/go/analysis"

	"github.com/flvet/flvet/logic/fl"
)

// postFix returns the fix that adds a postcondition at the end of a function's comment.
// It returns none for a loop or a literal.
func (p *Package) postFix(name fl.Name, clause string) []analysis.SuggestedFix {
	fn := p.Output.Func(name)
	if clause == "" || fn == nil {
		return nil
	}
	file := p.fileAt(fn.Pos())
	if file == nil {
		return nil
	}
	i := slices.IndexFunc(file.Decls, func(d ast.Decl) bool { return d.Pos() <= fn.Pos() && fn.Pos() < d.End() })
	decl, ok := file.Decls[i].(*ast.FuncDecl)
	if !ok || decl.Doc == nil {
		return nil
	}
	for _, c := range slices.Backward(decl.Doc.List) {
		// Keep the spelling, since gofmt puts a space in some comments.
		for _, prefix := range []string{"//@", "// @"} {
			if strings.HasPrefix(c.Text, prefix) {
				return p.insertAfter(c.Pos(), prefix+"post "+clause)
			}
		}
	}
	return nil
}

// insertAfter returns the fix that puts a line below the one that holds pos.
func (p *Package) insertAfter(pos token.Pos, line string) []analysis.SuggestedFix {
	file := p.Fset.File(pos)
	src, err := os.ReadFile(file.Name())
	if err != nil || len(src) != file.Size() {
		return nil
	}
	rest, _, _ := bytes.Cut(src[file.Offset(pos):], []byte("\n"))
	newline := "\n"
	if bytes.HasSuffix(rest, []byte("\r")) {
		newline = "\r\n"
	}
	next := pos + token.Pos(len(rest)+1)
	return p.fix("Insert "+line, next, next, line+newline)
}
