package check

import (
	"bytes"
	"cmp"
	"go/ast"
	"go/token"
	"os"
	"slices"

	"golang.org/x/tools/go/analysis"

	"github.com/flvet/flvet/logic"
)

// Diagnostics returns the package's findings in source order.
func (p *Package) Diagnostics() []analysis.Diagnostic {
	var all []analysis.Diagnostic
	for _, problem := range p.Output.Problems {
		d := analysis.Diagnostic{Pos: problem.Pos, End: problem.End, Category: string(problem.Category), Message: problem.Message}
		if problem.Fix != "" {
			d.SuggestedFixes = p.fix("Replace with "+problem.Fix, problem.Pos, max(problem.Pos, problem.End), problem.Fix)
		}
		all = append(all, d)
	}
	for _, r := range p.Results {
		for _, f := range r.Failures {
			all = append(all, analysis.Diagnostic{
				Pos:            cmp.Or(token.Pos(f.Pos), token.Pos(r.Pos), p.Files[0].Package),
				Category:       string(f.Category),
				Message:        f.Message,
				SuggestedFixes: p.freeFix(f),
			})
		}
	}
	// Files may have been parsed in any order, so compare names before offsets.
	slices.SortStableFunc(all, func(a, b analysis.Diagnostic) int {
		return cmp.Or(cmp.Compare(p.Fset.Position(a.Pos).Filename, p.Fset.Position(b.Pos).Filename), cmp.Compare(a.Pos, b.Pos))
	})
	return slices.CompactFunc(all, func(a, b analysis.Diagnostic) bool { return a.Pos == b.Pos && a.Message == b.Message })
}

// fileAt returns the file that holds pos, or nil.
func (p *Package) fileAt(pos token.Pos) *ast.File {
	for _, f := range p.Files {
		if f.FileStart <= pos && pos <= f.FileEnd {
			return f
		}
	}
	return nil
}

// fix returns a fix of one edit, or none in a generated file, cgo's included.
func (p *Package) fix(message string, pos, end token.Pos, text string) []analysis.SuggestedFix {
	if f := p.fileAt(pos); f == nil || ast.IsGenerated(f) {
		return nil
	}
	return []analysis.SuggestedFix{{
		Message:   message,
		TextEdits: []analysis.TextEdit{{Pos: pos, End: end, NewText: []byte(text)}},
	}}
}

// freeFix returns the fix for a leak: a free on a line of its own, above the
// return or the closing brace where the node is lost.
func (p *Package) freeFix(f logic.Failure) []analysis.SuggestedFix {
	pos := token.Pos(f.Pos)
	file := p.fileAt(pos)
	if f.Leaked == "" || file == nil {
		return nil
	}
	deeper, ok := canFreeAt(file, pos, f.Leaked)
	if !ok {
		return nil
	}
	tf := p.Fset.File(pos)
	src, err := os.ReadFile(tf.Name())
	if err != nil || len(src) != tf.Size() {
		return nil
	}
	before := src[:tf.Offset(pos)]
	start := bytes.LastIndexByte(before, '\n') + 1
	indent, newline := string(before[start:]), "\n"
	if len(bytes.TrimSpace(before[start:])) > 0 {
		return nil
	}
	if bytes.HasSuffix(before[:start], []byte("\r\n")) {
		newline = "\r\n"
	}
	free := "//@free " + f.Leaked
	return p.fix("Insert "+free, tf.Pos(start), tf.Pos(start), indent+deeper+free+newline)
}

// canFreeAt reports whether pos is that of a function's closing brace, or of a
// return that does not use name, which it could not once the node is freed. It
// also returns how much deeper than that line a statement there is indented.
func canFreeAt(file *ast.File, pos token.Pos, name string) (deeper string, ok bool) {
	for n := range ast.Preorder(file) {
		switch n := n.(type) {
		case *ast.FuncDecl:
			if n.Body != nil && n.Body.Rbrace == pos {
				return "\t", true
			}
		case *ast.ReturnStmt:
			if n.Pos() == pos {
				return "", !slices.ContainsFunc(slices.Collect(ast.Preorder(n)), func(n ast.Node) bool {
					id, ok := n.(*ast.Ident)
					return ok && id.Name == name
				})
			}
		}
	}
	return "", false
}
