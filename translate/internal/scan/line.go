package scan

import (
	"go/ast"
	"go/token"
	"slices"
	"strings"
	"unicode"

	"github.com/flvet/flvet/translate/internal/syntax"
)

// marks holds the @, and then its full-width and small forms, which are not read.
const marks = "@＠﹫"

// A line is one line of a comment, without its slashes and its @.
type line struct {
	text   string
	pos    token.Pos
	marked bool // it starts with @
	spaced bool // and white space follows the @
	odd    bool // it is in a block comment, or after a directive, or has too many slashes or a wrong @
	// indented says that it is set in further than prose is.
	indented bool
	// trailing says that it follows a directive, and wide that its @ is a look-alike.
	trailing, wide bool
	// opener is the start of the block comment that holds the line. Errors go
	// there, because pos may be short by the carriage returns that go/scanner drops.
	opener token.Pos
}

// lines returns the lines of a comment group, less the compiler's and the
// linters' directives.
func lines(g *ast.CommentGroup) []line {
	var all []line
	for _, c := range g.List {
		text, pos := c.Text[2:], c.Slash+2
		if c.Text[1] == '*' {
			all = append(all, blockLines(strings.TrimSuffix(text, "*/"), pos)...)
		} else if !isDirective(text) {
			all = append(all, newLine(text, pos))
		} else if l, ok := afterDirective(line{text: text, pos: pos}); ok {
			all = append(all, l)
		}
	}
	return all
}

// blockLines returns the lines of a block comment. If it opens with an @ and
// nothing else, that marks them all.
func blockLines(text string, pos token.Pos) []line {
	var all []line
	opener := pos - 2
	for s := range strings.SplitSeq(text, "\n") {
		l := newLine(line{text: s, pos: pos}.skip("* \t").split())
		l.odd, l.opener = true, opener
		if len(all) > 0 && all[0].marked && all[0].text == "" {
			l.marked, l.spaced = true, true
		}
		all = append(all, l)
		pos += token.Pos(len(s) + 1)
	}
	return all
}

func newLine(text string, pos token.Pos) line {
	l := line{text: text, pos: pos}
	l = l.trim()
	l.indented = l.pos > pos+1 || strings.HasPrefix(text, "\t")
	if rest := l.from(strings.TrimPrefix(l.text, "/")).trim(); rest.skip(marks).pos > rest.pos {
		slashed := rest.pos > l.pos
		l = rest.skip(marks)
		if again := l.trim(); again.skip(marks).pos > again.pos {
			l = again.skip(marks)
		}
		l.marked, l.wide = true, rest.text[0] != '@'
		l.odd = slashed || l.pos > rest.pos+1
		l.spaced = l.trim().pos > l.pos
	}
	l = l.trim()
	if l.wide { // it is prose, unless it reads as an annotation
		word, _, rest := l.word()
		if k := Keyword(word); !k.valid() || !stands(k, rest) {
			return line{text: text, pos: pos}.trim()
		}
	}
	return l
}

func (l line) split() (string, token.Pos) { return l.text, l.pos }

// from returns the line from one of its suffixes on.
func (l line) from(suffix string) line {
	l.text, l.pos = suffix, l.pos+token.Pos(len(l.text)-len(suffix))
	return l
}

func (l line) skip(chars string) line { return l.from(strings.TrimLeft(l.text, chars)) }

func (l line) trim() line { return l.from(strings.TrimLeftFunc(l.text, isBlank)) }

// isBlank reports whether r is white space, or an invisible character that pasted text brings.
func isBlank(r rune) bool { return unicode.IsSpace(r) || unicode.Is(unicode.Cf, r) }

// word returns the line's first word, its span and what follows it.
func (l line) word() (string, syntax.Span, line) {
	word := syntax.LeadingWord(l.text)
	rest := l.from(l.text[len(word):])
	if l.opener.IsValid() {
		return word, syntax.Span{From: l.opener, To: l.opener + 2}, rest
	}
	return word, syntax.Span{From: l.pos, To: rest.pos}, rest
}

// span returns where to report the whole line.
func (l line) span() syntax.Span {
	_, span, _ := l.word()
	if !l.opener.IsValid() {
		span.To = l.pos + token.Pos(len(l.text))
	}
	return span
}

func (l line) tokens() []syntax.Token {
	tokens, _ := syntax.Lex(l.split())
	return tokens
}

// keyword returns the keyword that the line starts with, if any.
func (l line) keyword() Keyword {
	word, _, rest := l.word()
	if k := Keyword(word); l.marked && k.valid() && !foreign(k, rest.text) {
		return k
	}
	return ""
}

// foreign reports whether what follows a keyword shows that the line is not an
// annotation, as in @def(x, y) and @pre-commit.
func foreign(k Keyword, rest string) bool {
	if k.isDecl() && strings.HasPrefix(rest, "(") {
		return true
	}
	return len(rest) > 1 && strings.Contains("-./@", rest[:1]) && syntax.LeadingWord(rest[1:]) != "" &&
		!isFormula(line{text: rest}.tokens())
}

// activates reports whether the line shows that its package is written for flvet.
func (l line) activates() bool {
	k := l.keyword()
	if k == Inv {
		return slices.ContainsFunc(l.tokens(), func(t syntax.Token) bool { return t.Text == Self })
	}
	return k == Def || k == Lemma || k == Pre || k == Post || k == Terminates
}
