package suggest

import (
	"bytes"
	"go/ast"
	"go/token"
	"maps"
	"slices"
	"strings"
)

// A clause is one annotation, other than a def.
type clause struct {
	keyword, text string
	optional      bool   // it held in the runs, and goes if it does not in general
	dropped       bool   // it is not written
	piece         *piece // the part of an invariant that it states, if any
}

// A sheet is a set of annotations for a package.
type sheet struct {
	pkg        *pkg
	above      map[ast.Node][]*clause // a function, a type's spec, a return statement or a file
	appendices map[*ast.File][]appendix
	exports    []string // formulas whose definitions are written for importers, even if nothing here applies them
	tidy       bool     // join the clauses that fit on a line
}

// An appendix is a function that is added to a file for the evaluator, and never written.
type appendix struct {
	clauses []*clause
	code    string
}

func (p *pkg) newSheet() *sheet {
	return &sheet{pkg: p, above: map[ast.Node][]*clause{}, appendices: map[*ast.File][]appendix{}}
}

func (s *sheet) add(n ast.Node, clauses ...*clause) { s.above[n] = append(s.above[n], clauses...) }

// A line is a line that is added to a file.
type line struct {
	text   string
	clause *clause
}

// An insertion is some lines that go before a line of a file.
type insertion struct {
	offset int
	lines  []line
}

// A page is a file with the annotations of a sheet.
type page struct {
	text    []byte
	clauses map[int]*clause // by line
	origins []int           // for each line, less one, the first line of the file that is not before it
}

// render returns the files that the sheet changes, by name.
func (s *sheet) render() map[string]*page {
	p, names := s.pkg, s.pkg.newGlossary()
	inserts := map[*token.File][]insertion{}
	insert := func(pos token.Pos, in insertion) {
		file := p.fset.File(pos)
		inserts[file] = append(inserts[file], in)
	}
	for _, n := range slices.SortedFunc(maps.Keys(s.above), func(a, b ast.Node) int { return int(a.Pos() - b.Pos()) }) {
		if clauses := s.written(s.above[n], names); clauses != nil {
			insert(n.Pos(), p.placeAbove(n, clauses))
		}
	}
	for _, file := range p.files {
		for _, a := range s.appendices[file] {
			lines := append(comment(s.written(a.clauses, names), "//@"), line{text: a.code})
			insert(file.Pos(), insertion{len(p.text(file.Pos())), append([]line{{}}, lines...)})
		}
	}
	for _, formula := range s.exports {
		names.resolve(formula)
	}
	for _, c := range p.containers {
		if lines := definitionLines(names, c); lines != nil {
			insert(c.decl.Pos(), p.placeBelow(c.decl, lines))
		}
	}
	pages := map[string]*page{}
	for file, all := range inserts {
		pages[file.Name()] = splice(p.texts[file.Name()], all)
	}
	return pages
}

// written returns an annotation for each clause that is not dropped.
func (s *sheet) written(clauses []*clause, names *glossary) (lines []line) {
	for _, c := range clauses {
		if c.dropped {
			continue
		}
		text := names.resolve(c.text)
		if last := len(lines) - 1; s.tidy && last >= 0 && lines[last].clause.keyword == c.keyword {
			joined := c.keyword + " " + and(strings.TrimPrefix(lines[last].text, c.keyword+" "), text)
			if len(joined) <= lineWidth {
				lines[last].text = joined
				continue
			}
		}
		lines = append(lines, line{strings.TrimSpace(c.keyword + " " + text), c})
	}
	return lines
}

func definitionLines(names *glossary, c *container) (lines []line) {
	var remarks []line
	for _, i := range names.used {
		d := names.pkg.defs[i]
		if d.home != c {
			continue
		}
		if d.remark != "" {
			remarks = append(remarks, line{text: "// " + names.names[i] + " " + d.remark})
		}
		lines = append(lines, comment([]line{{text: "def " + names.text(i)}}, "//@")...)
	}
	if remarks != nil {
		remarks = append(remarks, line{})
	}
	return append(remarks, lines...)
}

// lineWidth is how long an annotation may be before it is broken.
const lineWidth = 110

// comment makes comments of annotations, and breaks the long ones after an operator.
func comment(annotations []line, marker string) (lines []line) {
	for _, a := range annotations {
		text, indent := a.text, ""
		for cut := breakPoint(text); cut > 0; cut = breakPoint(text) {
			lines = append(lines, line{marker + indent + text[:cut], a.clause})
			text, indent = text[cut+1:], "    "
		}
		lines = append(lines, line{marker + indent + text, a.clause})
	}
	return lines
}

// breakPoint returns the index of the space at which to break a line, or 0. It prefers
// one that is outside all brackets.
func breakPoint(text string) int {
	if len(text) <= lineWidth || strings.Contains(text, "//") {
		return 0
	}
	cut := 0
	for _, view := range []string{outermost(text), text} {
		for _, operator := range []string{" && ", " ** ", " || ", " : ", " = "} {
			if i := strings.LastIndex(view[:lineWidth], operator); i > 0 {
				cut = max(cut, i+len(operator)-1)
			}
		}
		if cut > lineWidth/3 {
			break
		}
	}
	return cut
}

// splice inserts lines into a file. They end as its first line does.
func splice(src []byte, inserts []insertion) *page {
	eol := "\n"
	if first, _, _ := bytes.Cut(src, []byte("\n")); bytes.HasSuffix(first, []byte("\r")) {
		eol = "\r\n"
	}
	slices.SortStableFunc(inserts, func(a, b insertion) int { return a.offset - b.offset })
	pg, done, origin := &page{clauses: map[int]*clause{}}, 0, 1
	keep := func(upTo int) {
		for range bytes.Count(src[done:upTo], []byte("\n")) {
			pg.origins = append(pg.origins, origin)
			origin++
		}
		pg.text, done = append(pg.text, src[done:upTo]...), upTo
	}
	for _, in := range inserts {
		keep(in.offset)
		if done == len(src) && !bytes.HasSuffix(pg.text, []byte("\n")) {
			pg.text, pg.origins = append(pg.text, eol...), append(pg.origins, origin)
		}
		for _, l := range in.lines {
			pg.text, pg.origins = append(pg.text, l.text+eol...), append(pg.origins, origin)
			pg.clauses[len(pg.origins)] = l.clause
		}
	}
	keep(len(src))
	pg.origins = append(pg.origins, origin)
	return pg
}
