package scan

import (
	"slices"
	"strings"

	"github.com/flvet/flvet/translate/internal/syntax"
)

// maxJoined bounds the lines that are joined to judge the first of them.
const maxJoined = 64

// proseMarks holds the operators that also start bullets, quotations and other tools' tags.
var proseMarks = strings.Fields("+ - * ** > < . / | ( [ in ! & % ^ << >>")

// connectives holds the operators that show a continuation even below prose.
var connectives = strings.Fields("&& || ==> ** &=& |=")

// seemsToContinue reports whether a reader would take the first of the lines,
// which is not joined to c, for more of c. It joins first and then judges, since
// one line of a formula seldom parses alone. Adjacent says that no prose lies between.
func (r *reader) seemsToContinue(c *clause, lines []line, adjacent bool) bool {
	first := lines[0]
	tokens := first.tokens()
	if len(tokens) == 0 || first.marked && !first.odd {
		return false // a remark, or a line whose @ lets [reader.stray] judge it
	}
	lead := tokens[0]
	switch {
	case !adjacent && !slices.Contains(connectives, lead.Text):
		return false
	case adjacent && (lead.Text == "&&" || lead.Text == "&=&"):
		return true // no prose starts so
	case lead.Text == "and" || lead.Text == "or":
		return r.isMore(c, tokens[1:], lines[1:])
	case first.indented && r.isMore(c, tokens, lines[1:]):
		return true
	case lead.Kind != syntax.Punct && lead.Text != "in":
		return false
	case lead.Text == "[" && !slices.ContainsFunc(tokens, syntax.Token.IsLogical):
		return false // a doc link or a footnote, though it parses as an index
	}
	more := complete(tokens, lines[1:], c.canTake)
	if more == nil {
		return false
	}
	mayBeProse := !adjacent || slices.Contains(proseMarks, lead.Text)
	return !mayBeProse || r.knows(c, more) && !chainsComparisons(c.Tokens, more)
}

// isMore reports whether a whole formula about the names of c starts with the tokens.
func (r *reader) isMore(c *clause, tokens []syntax.Token, below []line) bool {
	more := complete(tokens, below, isFormula)
	return more != nil && r.knows(c, more)
}

// complete adds lines to the tokens until they are whole. It returns nil if they never are.
func complete(tokens []syntax.Token, below []line, whole func([]syntax.Token) bool) []syntax.Token {
	joined := clause{Annotation: &Annotation{}}
	for _, t := range tokens {
		joined.add(t)
	}
	for _, l := range below[:min(len(below), maxJoined)] {
		if !joined.unfinished() || startsAnnotation(l) {
			break
		}
		for _, t := range l.tokens() {
			joined.add(t)
		}
	}
	if !whole(joined.Tokens) {
		return nil
	}
	return joined.Tokens
}

// canTake reports whether the grammar lets the tokens follow c, which is finished.
func (c *clause) canTake(tokens []syntax.Token) bool {
	joined := afterName(tokens)
	if c.Keyword == Eqsp {
		_, err := syntax.ParseNames(syntax.Span{}, joined)
		return err == nil
	}
	return isExpr(joined)
}

// chainsComparisons reports whether joining the tokens gives something like
// "a > 0 - b > 0". That is no formula, so the second part is a bullet.
func chainsComparisons(before, after []syntax.Token) bool {
	backward := slices.Clone(before)
	slices.Reverse(backward)
	return compares(backward) && compares(after)
}

// compares reports whether a comparison comes before any looser operator, outside brackets.
func compares(tokens []syntax.Token) bool {
	depth := 0
	for _, t := range tokens {
		depth += t.Nesting()
		switch {
		case depth != 0:
		case slices.Contains(connectives, t.Text), strings.Contains("?:;=", t.Text):
			return false
		case t.IsLogical():
			return true
		}
	}
	return false
}
