package scan

import (
	"go/ast"
	"slices"

	"github.com/flvet/flvet/translate/internal/syntax"
)

// An item is an annotation that is not attached yet. If err is set it is a
// lost one, and its keyword is the one that seems meant.
type item struct {
	*Annotation
	err *syntax.Error
}

// A reader turns lines into items.
type reader struct {
	active bool // the package has a def, lemma, pre or post, or a type with an invariant
	items  []item

	files  []*ast.File
	file   *ast.File       // the one being read
	global map[string]bool // see [globalNames]; nil until needed
}

func (r *reader) lose(k Keyword, err *syntax.Error) {
	r.items = append(r.items, item{&Annotation{Span: syntax.Span{From: err.Pos, To: err.End}, Keyword: k}, err})
}

// misplaced reports an annotation in a comment of the wrong form.
func (r *reader) misplaced(k Keyword, l line) {
	word, span, _ := l.word()
	format := "@%s is not read in this form of comment; write //@%s"
	if l.trailing {
		format = "@%s is not read after a directive; write //@%s on a line of its own"
	} else if l.wide {
		format = "%s follows a character that only looks like @; write //@%s"
	}
	r.lose(k, syntax.Errorf(span, format, word, k))
}

// group reads the lines of one comment group.
func (r *reader) group(lines []line) {
	var open *clause // the annotation that the next line may continue
	var last *clause // the latest one, even if prose or a flag has followed it
	for i, l := range lines {
		k := l.keyword()
		switch {
		case l.text == "":
		case open != nil && open.continuesOn(l):
			r.extend(open, l)
		case l.spaced && !r.active: // Gobra's
			open = nil
		case k != "" && l.odd:
			r.misplaced(k, l)
			open = nil
		case k != "":
			_, span, rest := l.word()
			open = &clause{Annotation: &Annotation{Span: span, Keyword: k}}
			r.items = append(r.items, item{Annotation: open.Annotation})
			r.extend(open, rest)
			if !k.isFlag() {
				last = open
			}
		case last != nil && r.seemsToContinue(last, lines[i:], open == last):
			r.cut(last, syntax.Errorf(l.span(), notJoined))
			open, last = nil, nil // one error is enough for all its lines
		default:
			open = r.stray(lines[i:], open, last)
		}
	}
}

// extend adds a line to a clause.
func (r *reader) extend(c *clause, l line) {
	tokens, remark := syntax.Lex(l.split())
	for _, t := range tokens {
		c.add(t)
	}
	inner := newLine(l.from(remark).skip("/").split())
	if later, ok := afterDirective(l.from(remark)); ok && inner.keyword() == "" {
		inner = later
	}
	if inner.keyword() != "" {
		_, span, _ := inner.word()
		r.lose(inner.keyword(), syntax.Errorf(span, "%s is inside a remark; give it a line of its own", inner.keyword()))
	}
}

// A clause is an annotation that is being read.
type clause struct {
	*Annotation
	brackets  int  // that are open
	questions int  // outside brackets, that lack their colon
	operand   bool // the last token ends an operand
	infix     bool // an "in" that came next would be the operator
}

func (c *clause) add(t syntax.Token) {
	if len(c.Tokens) <= syntax.MaxTokens {
		c.Tokens = append(c.Tokens, t)
	}
	c.brackets += t.Nesting()
	switch {
	case c.brackets > 0: // a colon here may be that of a slice or a dict
	case t.Text == "?":
		c.questions++
	case t.Text == ":":
		c.questions--
	}
	operand := t.EndsOperand() && (t.Text != "in" || !c.infix)
	c.operand, c.infix = operand, operand || t.Text == "!" && c.operand
}

func (c *clause) unfinished() bool { return !c.operand || c.brackets > 0 || c.questions > 0 }

// continuesOn reports whether l, which is not empty, is part of the clause.
func (c *clause) continuesOn(l line) bool {
	switch {
	case l.odd || c.Keyword.isFlag():
		return false
	case c.unfinished():
		return !startsAnnotation(l)
	}
	return l.marked && startsWithOperator(l)
}

// startsAnnotation tells a keyword from a variable or definition of that name,
// so that an unfinished clause does not swallow the next annotation.
func startsAnnotation(l line) bool {
	k := l.keyword()
	if k == "" {
		return false
	}
	_, span, rest := l.word()
	tokens := rest.tokens()
	if len(tokens) == 0 {
		return k.isFlag() && !l.spaced
	}
	rest.spaced = true
	return !startsWithOperator(rest) && tokens[0].From > span.To
}

// startsWithOperator reports whether l can follow an operand.
func startsWithOperator(l line) bool {
	tokens := l.tokens()
	isIn := func(t syntax.Token) bool { return t.Text == "in" }
	switch {
	case len(tokens) == 0:
		return false
	case tokens[0].Text == "!":
		return slices.IndexFunc(tokens, isIn) == 1
	case isIn(tokens[0]):
		return l.spaced // @in is Swagger's
	}
	return tokens[0].Kind == syntax.Punct && tokens[0].Nesting() <= 0
}
