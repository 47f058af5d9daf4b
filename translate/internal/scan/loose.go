package scan

import (
	"slices"
	"strings"
	"unicode"

	"github.com/flvet/flvet/translate/internal/syntax"
)

// A line is loose if it has an @ and no keyword, is joined to nothing, and yet
// reads as a formula or as a part of one.

// loose returns the error for the first of the lines if that is loose, and otherwise nil.
// Last is the latest clause of its comment, if any. Adjacent says that a clause is just above.
func (r *reader) loose(lines []line, last *clause, adjacent bool) *syntax.Error {
	l := lines[0]
	tokens := l.tokens()
	if !l.marked || len(tokens) == 0 {
		return nil
	}
	follows := l.spaced && startsWithOperator(l) && complete(tokens, lines[1:], followsOperand) != nil
	if follows || tokens[0].IsLogical() {
		return syntax.Errorf(l.span(), "this line starts with %s but has no clause just above it to continue", tokens[0].Text)
	}

	whole := complete(tokens, lines[1:], isExpr)
	switch {
	case adjacent && l.spaced && (whole != nil || slices.ContainsFunc(tokens, isMathematical)):
	case slices.ContainsFunc(whole, syntax.Token.IsLogical) && !isCall(whole): // a call may be another tool's marker
	case last != nil && len(whole) > 1 && r.knows(last, whole):
	default:
		return nil
	}
	return syntax.Errorf(l.span(), "this line is not part of any annotation; start it with a keyword or an operator")
}

// followsOperand reports whether the grammar lets the tokens follow a whole expression.
func followsOperand(tokens []syntax.Token) bool { return isExpr(afterName(tokens)) }

func afterName(tokens []syntax.Token) []syntax.Token {
	return append([]syntax.Token{{Kind: syntax.Word, Text: "x"}}, tokens...)
}

// isMathematical reports whether t is a bracket or a symbol such as == or ∧.
func isMathematical(t syntax.Token) bool {
	isSymbol := func(r rune) bool { return unicode.Is(unicode.Sm, r) }
	return t.IsLogical() || t.Nesting() != 0 || t.Kind != syntax.String && strings.ContainsFunc(t.Text, isSymbol)
}

// glued returns the keyword that l starts with, if no space parts it from
// the definition that follows, as in @preList(x).
func (r *reader) glued(l line) Keyword {
	word, _, rest := l.word()
	if !r.active || !l.marked || !strings.HasPrefix(rest.text, "(") {
		return ""
	}
	for _, k := range keywords {
		name, ok := strings.CutPrefix(word, string(k))
		if ok && (r.globals()[name] || builtIn.MatchString(name) || applied.MatchString(name)) {
			return k
		}
	}
	return ""
}
