package spec

import (
	"slices"
	"testing"

	"github.com/flvet/flvet/logic/fl"
)

// A lemma that has been checked is written as it was, so an inferred one of that form is too.
func TestWriteLemma(t *testing.T) {
	const defs = `
//@def Held(s *Store) bool = own(s) ** own(s.nodes) ** sep(i in range(s.nodes), List(s.nodes[i]))
//@def Places(x *Node) set[Point] = x == nil ? {} : {x.pt} | Places(x.next)
//@def Full(m map[string]*Node) bool = all(k in range(m), m[k] != nil)
//@def Owned(p **Node) bool = own(p) ** List(*p)
`
	for _, text := range []string{
		"L(s *Store, i int) = Held(s) && i in range(s.nodes) ==> List(s.nodes[i])",
		"L(s *Store) = Held(s) ==> own(s) ** own(s.nodes) ** set(s.nodes[1:]) <= union(n in seq(s.nodes), sp(List(n)))",
		"L(s *Store) = Held(s) ==> some(i in range(2), s.kids[i] == nil) || s.points[0].x > len(s.byName)",
		"L(x *Node) = List(x) ==> range(Pairs(x)) == Keys(x) && Pairs(x) - {1} != {1: nil}",
		"L(x *Node, k int) = k in Pairs(x) ==> Pairs(x)[k].key == k",
		"L(x *Node, d dict[int, *Node]) = d == Pairs(x) ==> len(d) <= Len(x)",
		"L(x *Node) = List(x) ==> Seq(x)[0:1] <= Seq(x) && bag(Seq(x)) == Bag(x)",
		"L(x *Node) = x != nil ==> x.pt in Places(x)",
		"L(x *Node, p Point) = p in Places(x) ==> Origin(p)",
		"L(x *Node) = all(p in Places(x), Origin(p) || Origin(x.pt))",
		"L[M ~map[K]V, K comparable, V any](m M) = lib.Size(m) >= 0",
		"L(m map[string]*Node, k string) = Full(m) && k in m ==> m[k] != nil",
		"L(p **Node) = Owned(p) ==> List(*p) && p != &(*p).next",
		"L[S ~[]E, E ~int | ~string](s S) = lib.Sorted(s) ==> lib.Sorted(s[1:])",
		"L[T comparable](c *lib.Cell[T]) = lib.Within(lib.Table(c), lib.Vals(c))",
	} {
		p, errs := withPrelude(t, defs+"//@lemma "+text)
		if errs != "" {
			t.Errorf("%s: %s", text, errs)
			continue
		}
		i := slices.IndexFunc(p.Lemmas, func(l fl.Lemma) bool { return l.Name.Local == "L" })
		delete(p.checker.decls, "L")
		got, err := p.checker.writeLemma(p.Lemmas[i])
		if got != text {
			t.Errorf("got  %s, %v\nwant %s", got, err, text)
		}
	}
}

// An inferred lemma has one variable for a member of a set of structs.
func TestWriteMemberThatIsStruct(t *testing.T) {
	p, _ := withPrelude(t, `
//@def Places(x *Node) set[Point] = x == nil ? {} : {x.pt} | Places(x.next)
//@lemma M(x *Node) = all(p in Places(x), p.x > 0)`)
	written := p.Lemmas[len(p.Lemmas)-1]
	all := written.Body.(fl.All)
	member := fl.Binary{Op: fl.In, X: all.Var, Y: all.In}
	l := fl.Lemma{Name: fl.Name{Local: "L"}, Params: []fl.Var{all.Var, written.Params[0]}, Body: fl.Binary{Op: fl.Implies, X: member, Y: all.Body}}
	const want = "L(p Point, x *Node) = p in Places(x) ==> p.x > 0"
	if got, err := p.checker.writeLemma(l); got != want {
		t.Errorf("got  %s, %v\nwant %s", got, err, want)
	}
}
