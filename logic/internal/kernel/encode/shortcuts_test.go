package encode_test

import (
	"math/rand/v2"
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/encode"
	"github.com/flvet/flvet/logic/internal/kernel/term"
)

// A translation is an expression with what the kernel makes of it in some state.
type translation struct {
	expr fl.Expr
	encode.State
	encode.Value
}

// translate translates each of the subject's expressions anew, in one of its heaps.
func (s *subject) translate(r *rand.Rand) []translation {
	vars := map[fl.Var]*term.Term{}
	heaps := s.Heaps()
	var translations []translation
	var terms []*term.Term
	for _, e := range s.exprs {
		fl.Walk(e, func(e fl.Expr) {
			v, ok := e.(fl.Var)
			if ok && vars[v] == nil {
				vars[v] = s.Fresh(v.Name, v.Sort)
				terms = append(terms, vars[v])
			}
		})
		state := encode.State{Vars: vars, Heap: pick(r, heaps)}
		v := s.Eval(e, encode.Env{State: state, Old: encode.State{Heap: s.Entry}})
		translations = append(translations, translation{e, state, v})
		terms = append(terms, v.Term, v.Support)
	}
	for _, h := range heaps { // a proof seldom needs the whole of a dict that was stored to
		at := h.Origin().At
		if at != nil {
			terms = append(terms, s.Read(h, at.Field, at.Node))
		}
	}
	s.gather(terms...)
	return translations
}

// translation checks that the terms for an expression have its value and its support,
// whatever shortcuts went into them, and that what is called plainly valid is valid.
func (tr *trial) translation(w *world, x translation) {
	s := scope{heap: x.Heap}
	fl.Walk(x.expr, func(e fl.Expr) {
		v, ok := e.(fl.Var)
		if ok {
			s = s.bind(v, w.closed(x.Vars[v]), false)
		}
	})
	want := w.mean(x.expr, s)
	got, support := w.closed(x.Term), w.closed(x.Support)
	if !got.equal(want.value) || !support.equal(want.reads) {
		tr.Fatalf("%s: %s is %v and reads %v, but its terms give %v and %v:\n%s\n%s",
			w.name, x.expr, want.value, want.reads, got, support, show(x.Term, nil, 8), show(x.Support, nil, 8))
	}
	for _, sort := range append(slices.Clip(sorts), anyRef) {
		known := sort.Node == fl.Name{} || slices.ContainsFunc(w.Index.Nodes, func(n fl.Node) bool { return n.Name == sort.Node })
		if known && encode.SortOf(sort) == x.Term.Sort && w.PlainlyValid(x.Term, sort) && !w.valid(got, sort, w.Clock()) {
			tr.Fatalf("%s: %s is taken to be a valid %v, but is %v", w.name, x.expr, sort, got)
		}
	}
	tr.compared++
}
