package suggest

import (
	"bytes"
	"go/ast"
	"go/token"
	"slices"
	"strings"
)

// Annotations go on lines of their own, in the form that gofmt leaves alone.

const byteOrderMark = "\ufeff"

// text returns the text of the file that holds pos.
func (p *pkg) text(pos token.Pos) []byte { return p.texts[p.fset.File(pos).Name()] }

// lineStart returns the offset of the line that holds pos, and what precedes pos on it.
func (p *pkg) lineStart(pos token.Pos) (offset int, before string) {
	src := p.text(pos)[:p.fset.File(pos).Offset(pos)]
	offset = bytes.LastIndexByte(src, '\n') + 1
	if offset == 0 && bytes.HasPrefix(src, []byte(byteOrderMark)) {
		offset = len(byteOrderMark)
	}
	return offset, string(src[offset:])
}

// startsLine reports whether a comment above the line of pos is directly above pos.
func (p *pkg) startsLine(pos token.Pos) bool {
	_, before := p.lineStart(pos)
	return strings.TrimSpace(before) == ""
}

// placeAbove puts annotations above a node of [sheet.above].
func (p *pkg) placeAbove(n ast.Node, annotations []line) insertion {
	switch n := n.(type) {
	case *ast.File:
		pos := n.Package
		if n.Doc != nil {
			pos = n.Doc.Pos()
		}
		offset, _ := p.lineStart(pos)
		return insertion{offset, append(comment(annotations, "//@"), line{})}
	case *ast.FuncDecl:
		return p.placeInDoc(n.Pos(), n.Doc, annotations)
	case *ast.GenDecl:
		return p.placeInDoc(n.Pos(), n.Doc, annotations)
	}
	offset, indent := p.lineStart(n.Pos())
	return insertion{offset, comment(annotations, indent+"//@")}
}

// placeInDoc adds a paragraph to the doc comment of the declaration at pos, before any
// directives at its end.
func (p *pkg) placeInDoc(pos token.Pos, doc *ast.CommentGroup, annotations []line) insertion {
	var prose []*ast.Comment
	if doc != nil {
		prose = doc.List
	}
	lines := comment(annotations, "// @")
	kept := len(prose)
	for kept > 0 && (isDirective(prose[kept-1]) || prose[kept-1].Text == "//") {
		kept--
	}
	if kept < len(prose) {
		pos = prose[kept].Pos()
		if isDirective(prose[kept]) {
			lines = append(lines, line{text: "//"})
		}
	}
	offset, _ := p.lineStart(pos)
	switch {
	case kept > 0:
		lines = slices.Insert(lines, 0, line{text: "//"})
	case doc == nil && !endsInBlankLine(p.text(pos)[:offset]):
		lines = slices.Insert(lines, 0, line{})
	}
	return insertion{offset, lines}
}

func isDirective(c *ast.Comment) bool {
	_, ok := ast.ParseDirective(c.Slash, c.Text)
	return ok || strings.HasPrefix(c.Text, "//export ") || strings.HasPrefix(c.Text, "//line ")
}

func endsInBlankLine(src []byte) bool {
	src = bytes.TrimSuffix(src, []byte("\n"))
	return len(bytes.TrimSpace(src[bytes.LastIndexByte(src, '\n')+1:])) == 0
}

// placeBelow puts comments after a declaration, with an empty line on either side.
func (p *pkg) placeBelow(decl ast.Decl, lines []line) insertion {
	_, rest, _ := bytes.Cut(p.text(decl.Pos())[p.fset.File(decl.Pos()).Offset(decl.End()):], []byte("\n"))
	lines = slices.Insert(lines, 0, line{})
	if next, _, _ := bytes.Cut(rest, []byte("\n")); len(bytes.TrimSpace(next)) > 0 {
		lines = append(lines, line{})
	}
	return insertion{len(p.text(decl.Pos())) - len(rest), lines}
}
