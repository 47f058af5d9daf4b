package spec

import (
	"strings"
	"testing"

	"github.com/flvet/flvet/logic/fl"
)

// revealed spells out the implicit clouds in e.
func revealed(e fl.Expr) fl.Expr {
	e = fl.Map(e, revealed)
	if u, ok := e.(fl.Unary); ok {
		u.Implicit = false
		return u
	}
	return e
}

func TestReadingWhatOwnNames(t *testing.T) {
	// Each annotation is written without the brackets, which mark the hidden reads.
	for _, marked := range []string{
		"own(x) ** List([x.next])",
		"List([x.next]) ** own(y) ** (own(x) ** [y.key] > 0)",
		"own(x) ** own([x.next]) ** List([x.next.next])",
		"own(x.next) ** List([x.next.next])",
		"own(x) ** [x.next].key > 0",
		"own(x) ** [x.next] != nil && ([x.ok] ? [x.next].ok : y.ok)",
		"own(x) ** (y.ok ? [x.key] > 0 ** [x.ok] : true)",
		"own(x) ** all(j in Keys([x.next]), j < [x.key])",
		"own(x) ** Origin([x.pt.x], [x.pt.y])",
		"own(&r.root) ** List([r.root.next]) ** r.size > 0",
		"own(r) ** List(r.root.next) ** [r.size] > 0",
		"own(x) ** (x := [x.next]; x.ok)",
		"own(x) ** all(x in sp(List(y)), x.ok)",
		"own(x) ** cloud(x.ok)",
		"own(ret) ** old(ret.ok)",
		"old(own(ret) ** [ret.ok])",
		"own(x) ** own(x)",
		"(own(x) ** own(y)) && x.ok",
		// These sides can be apart.
		"(k > 0 ? x.ok : true) ** (k > 0 ? true : x.key > 0)",
		"(k > 0 || x.ok) ** (k > 0 ==> x.key > 0)",
		"!(y != nil && x.ok) ** x.key > 0",
		"all(n in sp(List(y)), n != nil && x.ok) ** x.key > 0",
	} {
		text := strings.NewReplacer("[", "", "]", "").Replace(marked)
		p, errs := withPrelude(t, post(strings.ReplaceAll(text, "x.pt.x, x.pt.y", "x.pt")))
		if errs != "" {
			t.Errorf("%s: %s", text, errs)
			continue
		}
		e := p.clauses[0].Expr
		if e.String() != text {
			t.Errorf("%s prints as %s", text, e)
		}
		want := strings.NewReplacer("[", "cloud(", "]", ")").Replace(marked)
		if got := revealed(e).String(); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestOverlap(t *testing.T) {
	for text, want := range map[string]string{
		"x.key > 0 ** List(x.next)":                    "read x,",
		"x.ok ** List(y) ** (k > 0 ** x.key > 0)":      "read x,",
		"x != nil && own(x) ** List(x.next)":           "read x,",
		"own(x.next) ** x.ok":                          "read x,",
		"own(x) ** x.next.ok ** List(x.next.next)":     "read x.next,",
		"own(r) ** r.root.ok ** List(r.root.next)":     "read &r.root,",
		"(n := x.next; List(n)) ** (x.ok || y.ok)":     "read x,",
		"all(j in Keys(y), j < x.key) ** List(x.next)": "read x,",
		"own(ret) ** old(ret.ok ** ret.key > 0)":       "read ret,",
		"own(x) ** cloud(x.ok ** x.key > 0)":           "read x,",
		"pi != nil && own(pi) ** *pi > 0":              "read pi,",
		"*pi > 0 ** *pi < 9":                           "read pi,",
		"s.kids[0] == nil ** s.count > 0":              "read s,",
		"own(x) ** own(x) && x.ok":                     "own x,",
	} {
		want = "«**» both sides of ** " + want
		if _, errs := withPrelude(t, post(text)); !strings.HasPrefix(errs, want) {
			t.Errorf("%s\n got %s\nwant %s", text, errs, want)
		}
	}
}
