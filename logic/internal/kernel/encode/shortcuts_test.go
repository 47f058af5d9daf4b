package encode_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
	"github.com/flvet/flvet/logic/internal/kernel/encode"
	"github.com/flvet/flvet/logic/internal/kernel/term"
)

// TestShortcuts looks at the result of each operation in each way. The kernel spells
// many such pairs out with no axiom, and random programs reach few of them.
func TestShortcuts(t *testing.T) {
	r := rand.New(rand.NewPCG(*seed, 0))
	tr := &trial{T: t, rand: r}
	g := writer{Rand: r}
	for i, sort := range slices.Concat(sorts, sorts) {
		g.vars = append(g.vars, fl.Var{Name: "v", ID: i, Sort: sort})
	}
	s := newSubject("shortcuts")
	for range 3 {
		s.exprs = slices.Concat(s.exprs, g.lookAtCollections(), g.lookAtCodes())
	}
	ix := defs.New(&fl.Program{Nodes: []fl.Node{link, box}})
	encode.New(encode.Config{Walks: encode.NewWalks(ix, nil), Survey: ix.Survey(s.exprs...), Guide: s.guide}, true)
	translations := s.translate(r)
	for range 60 {
		w := newWorld(s, r)
		for _, x := range translations {
			tr.decide(func() { tr.translation(w, x) })
		}
	}
	if tr.undecided > tr.compared/10 {
		t.Errorf("%d expressions were compared, and %d undecided", tr.compared, tr.undecided)
	}
}

func (g writer) lookAtCollections() (es []fl.Expr) {
	for _, s := range collections {
		for _, form := range g.collections(s) {
			c, elem := form(), s.Element()
			k, _ := g.binding(elem)
			es = append(es,
				fl.Binary{Op: fl.In, X: g.leaf(elem), Y: c},
				fl.Binary{Op: fl.Eq, X: c, Y: g.leaf(s)},
				fl.All{Var: k, In: c, Body: fl.Binary{Op: fl.In, X: k, Y: g.leaf(s)}},
				fl.Unary{Op: fl.Len, X: c})
			if s.Kind >= fl.Seq {
				es = append(es, fl.Item{X: c, Index: g.leaf(codeSort), Sort: elem}, fl.Unary{Op: fl.Indexes, X: c})
			}
		}
	}
	return es
}

func (g writer) lookAtCodes() (es []fl.Expr) {
	for _, form := range g.integers() {
		code := form()
		node := fl.Convert{X: code, To: linkSort}
		es = append(es, node, fl.Convert{X: node, To: codeSort},
			fl.Unpack{Shape: record, X: code, Index: 1, Sort: codeSort},
			fl.Unpack{Shape: array, X: code, Sort: intSeq},
			fl.Unpack{Shape: slice, X: code, Index: fl.Holder, Sort: anyRef},
			fl.Unpack{Shape: pointer, X: code, Index: fl.Holder, Sort: anyRef})
	}
	return append(es, fl.Convert{X: fl.Convert{X: g.leaf(boxSort), To: codeSort}, To: linkSort})
}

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
