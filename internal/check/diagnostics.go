package check

import (
	"cmp"
	"go/ast"
	"go/token"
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
				Pos:            p.Place(r, f),
				Category:       string(f.Category),
				Message:        f.Message,
				SuggestedFixes: append(p.postFix(r.Name, f.Forgotten), p.freeFix(token.Pos(f.Pos), f.Leaked)...),
			})
		}
	}
	slices.SortStableFunc(all, func(a, b analysis.Diagnostic) int { return p.compare(a.Pos, b.Pos) })
	return slices.CompactFunc(all, func(a, b analysis.Diagnostic) bool { return a.Pos == b.Pos && a.Message == b.Message })
}

// Place returns where to report a failure of r.
func (p *Package) Place(r logic.Result, f logic.Failure) token.Pos {
	return cmp.Or(token.Pos(f.Pos), token.Pos(r.Pos), p.Files[0].Package)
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
