package scan

import (
	"cmp"
	"slices"
	"strings"

	"github.com/flvet/flvet/translate/internal/syntax"
)

// synonyms holds other verifiers' words for the keywords.
var synonyms = map[string]Keyword{
	"requires": Pre, "precondition": Pre, "ensures": Post, "postcondition": Post, "invariant": Inv,
}

// looseSynonyms holds words that stand for a keyword only if what follows fits.
var looseSynonyms = map[string]Keyword{
	"require": Pre, "ensure": Post, "loop_invariant": Inv,
	"define": Def, "definition": Def, "pred": Def, "predicate": Def, "theorem": Lemma,
}

// endingSynonyms holds other verifiers' words for termination. Other tools' tags may be spelt
// alike, so they count only in a package that is written for flvet.
var endingSynonyms = map[string]Keyword{
	"variant": Decreases, "loop_variant": Decreases, "measure": Decreases, "decreasing": Decreases, "measured_by": Decreases,
	"terminating": Terminates, "termination": Terminates, "total": Terminates, "halts": Terminates,
}

// commonTags are other tools' tags that happen to be one letter from a keyword.
var commonTags = strings.Fields("asset cost desc dev env host in int port pos pure ref tree")

const notJoined = "this line is not part of the clause above it; start it with //@"

// stray reports the first of the lines, if it is not an annotation but seems meant as one, or
// as a part of one. Prev is the annotation just above it, and last the latest clause of its
// comment. It returns the clause that the following lines may continue.
func (r *reader) stray(lines []line, prev, last *clause) *clause {
	l := lines[0]
	word, span, rest := l.word()
	if k := r.nearMiss(l); k != "" && l.odd {
		r.misplaced(k, l)
	} else if k != "" {
		r.lose(k, syntax.Errorf(span, "unknown annotation @%s", word).Suggest(string(k)))
		return r.discard(k, rest)
	} else if k := r.glued(l); k != "" {
		r.lose(k, syntax.Errorf(span, "unknown annotation @%s", word).Suggest(string(k)+" "+word[len(k):]))
		return r.discard(k, l)
	}
	if !r.active || l.odd || !l.marked && prev == nil {
		return nil
	}
	if err := r.loose(lines, last, prev != nil); err != nil {
		r.cut(cmp.Or(prev, last), err)
		return r.discard(Pre, l)
	}
	switch tokens := l.tokens(); {
	case len(tokens) == 0: // only a remark
		return prev
	case (tokens[0].IsLogical() || tokens[0].Text == "|") && isExpr(tokens[1:]):
		r.cut(prev, syntax.Errorf(l.span(), notJoined))
	}
	return nil
}

// discard returns a clause that takes the further lines of a lost annotation, which starts with l.
func (r *reader) discard(k Keyword, l line) *clause {
	lost := &clause{Annotation: &Annotation{Keyword: k}}
	r.extend(lost, l)
	return lost
}

// cut reports a line that seems meant as a part of prev, which may be nil.
func (r *reader) cut(prev *clause, err *syntax.Error) {
	switch {
	case prev == nil:
		r.lose(Pre, err)
	case prev.Keyword.isDecl() && prev.From.IsValid():
		prev.Cut = err
	default:
		r.lose(prev.Keyword, err)
	}
}

// nearMiss returns the keyword that l seems meant to start with, if any. The less
// its first word resembles it, the better the rest of the line has to fit.
func (r *reader) nearMiss(l line) Keyword {
	if !l.marked {
		return ""
	}
	word, _, rest := l.word()
	lower := strings.ToLower(word)
	if k := synonyms[lower]; k != "" {
		return k
	}
	if k := Keyword(lower); k.valid() && !foreign(k, rest.text) {
		return k
	}
	if strings.HasPrefix(rest.text, "(") { // a marker in a test of an analyzer
		return ""
	}
	if k := endingSynonyms[lower]; k != "" && r.active && !foreign(k, rest.text) {
		return k
	}
	if k := looseSynonyms[lower]; k != "" && fits(k, rest) {
		return k
	}
	for _, k := range keywords {
		if !resembles(lower, k) || foreign(k, rest.text) {
			continue
		}
		if isAnagram(lower, string(k)) || fits(k, rest) || r.active && !slices.Contains(commonTags, lower) {
			return k
		}
	}
	return ""
}

// resembles reports whether word is one slip from k or from a synonym of k.
func resembles(word string, k Keyword) bool {
	for synonym, meant := range synonyms {
		if meant == k && looseSynonyms[word] == "" && syntax.OneEditApart(word, synonym) {
			return true
		}
	}
	return syntax.OneEditApart(word, string(k))
}

func isAnagram(a, b string) bool {
	return slices.Equal(slices.Sorted(slices.Values([]byte(a))), slices.Sorted(slices.Values([]byte(b))))
}

// fits reports whether rest looks like the text of an annotation of kind k.
func fits(k Keyword, rest line) bool {
	tokens := rest.tokens()
	switch {
	case k.isFlag():
		return len(tokens) == 0
	case k.isDecl():
		return len(tokens) > 1 && tokens[0].Kind == syntax.Word && tokens[1].Nesting() > 0 &&
			slices.ContainsFunc(tokens, func(t syntax.Token) bool { return t.Text == "=" })
	case len(tokens) > 0 && tokens[len(tokens)-1].IsLogical():
		tokens = tokens[:len(tokens)-1]
	}
	return isFormula(tokens)
}

// stands reports whether rest can be the text, or the first line, of an annotation of kind k.
func stands(k Keyword, rest line) bool {
	tokens := rest.tokens()
	return fits(k, rest) || isExpr(tokens) || k == Eqsp || slices.ContainsFunc(tokens, syntax.Token.IsLogical)
}

func isExpr(tokens []syntax.Token) bool {
	_, err := syntax.ParseExpr(syntax.Span{}, tokens)
	return err == nil
}

func isCall(tokens []syntax.Token) bool {
	e, _ := syntax.ParseExpr(syntax.Span{}, tokens)
	_, ok := e.(*syntax.Call)
	return ok
}

// isFormula reports whether tokens are an expression that prose is unlikely to be.
func isFormula(tokens []syntax.Token) bool {
	if !isExpr(tokens) {
		return false
	}
	return slices.ContainsFunc(tokens, syntax.Token.IsLogical) || isCall(tokens) && tokens[0].To == tokens[1].From
}
