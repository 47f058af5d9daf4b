package spec

import (
	"fmt"
	"strings"
	"testing"

	"github.com/flvet/flvet/logic/fl"
)

const severalTypes = "«next» cannot read next from a node that may have several types; name the set with a definition that gives set[*T]"

var memoryTests = []exprTest{
	// Slices.
	{"own(s.items) && s.items[k] < len(s.items) + cap(s.items)", "", "own(k)", "«k» own needs a slice, a map or a pointer that flvet can follow, not int"},
	{"s.nodes[0].key > s.points[1].y", "", "s.items[x] > 0", "«x» found *Node where int is needed"},
	{"s.items[1:] == s.items[:k:3]", "", "k[1:] == nil", "«k» only a slice, an array field or a seq can be sliced, not int"},
	{"seq(s.items) == Seq(x) && set(s.nodes) <= sp(List(x))", "", "k in s.items", "«s.items» []int has both indexes and elements; write range(…) or seq(…) around it"},
	{"range(s.items) == range(len(s.nodes) + 1)", "", "cap(s.byName) > 0", "«s.byName» cap needs a slice or an array, not map[string]*Node"},
	{"s.flags[0] && true in bag(s.flags)", "", "len(x.key) > 0", "«x.key» len needs a string, a slice, an array, a map or a collection, not int"},
	{"old(s.items)[0] == 0", "old(s₀.items)[0] == 0", "s.items == s.nodes", "«==» mismatched types []int and []*Node"},

	// Maps.
	{`s.byName["a"].ok && s.byName != nil`, "", "s.byName[1] == nil", "«1» found int where string is needed"},
	{"x.name in s.byName && len(s.byName) > 0", "", "seq(s.byName) == {}", "«s.byName» seq needs a slice, an array or a seq, not map[string]*Node"},
	{"dict(s.byName) == {x.name: x}", "", "dict(s.items) == {}", "«s.items» dict needs a map, not []int"},
	{"all(q in range(s.byPos), s.byPos[q] ==> q.x > 0)", "", "own(dict(s.byPos))", "«dict(s.byPos)» own needs a slice, a map or a pointer that flvet can follow, not dict[Point, bool]"},

	// Arrays.
	{"s.kids[k].count == len(s.kids)", "s.kids[k].count == 2", "own(s.kids)", "«s.kids» own needs a slice, a map or a pointer that flvet can follow, not [2]*Store"},
	{"s.kids != old(s.kids)", "seq(s.kids) != seq(old(s₀.kids))", "old(s.kids)[:] == nil", "«old(s.kids)[:]» only an array in a node or behind a pointer can be sliced; write seq(a)[i:j]"},
	{"s.kids[:][0] == nil", "", "s.kids == nil", "«==» mismatched types [2]*Store and nil"},

	// Pointers.
	{"own(pi) && *pi == (**s.link).key", "own(pi) && *pi == (*s.link).key", "*k == 0", "«*k» int is not a pointer"},
	{"pi == &s.count || pi == &s.items[0] || pi == &s.points[0].x", "", "&k == pi", "«&k» only a field, an element, or a variable whose address the code uses has an address"},
	{"s.link == &x.next", "", "pi in sp(x)", "«pi» found *int where node is needed"},

	// Structs as codes.
	{"s.points[0] in set(s.points)", "", "x in set(s.points)", "«x» found *Node where Point is needed"},
	{"x.pt in {p} && seq(s.points)[0].x > 0", "", "{p: 1}[k] > 0", "«k» found int where Point is needed"},
	{"s.byPos[old(y.pt)] && (x.ok ? p : x.pt) in s.byPos", "s.byPos[old(y₀.pt)] && (x.ok ? p : x.pt) in s.byPos", "s.byPos[p] > 0", "«>» mismatched types bool and int"},
	{"*x in {*y} && cp == nil", "", "{p, x} == {}", "«x» mismatched types Point and *Node"},
	{"lib.Head(cp).x == lib.First(s.points).y", "Head(cp).x == First(s.points).y", "lib.Head(cp) == k", "«==» mismatched types Point and int"},

	// Core types.
	{"lib.Sorted(list) && lib.Sorted(s.items) && list != nil", "Sorted(list) && Sorted(s.items) && list != nil", "lib.Sorted(s.nodes)", "«lib.Sorted(s.nodes)» *Node does not satisfy the constraint of E in lib.Sorted"},
	{"lib.First(list) == list[0]", "First(list) == list[0]", "lib.Size[[]int, int, int](s.items) > 0", "«lib.Size[[]int, int, int](s.items)» []int does not satisfy the constraint of M in lib.Size"},
	{"lib.Size(s.byName) > 0", "Size(s.byName) > 0", "len(t) > 0", "«t» len needs a string, a slice, an array, a map or a collection, not T"},

	// The type of a support.
	{"all(n in sp(twigs(w)), len(n.notes) > 0)", "", "all(n in sp(noted(w)), n.next == nil)", severalTypes},
	{"all(n in sp(bushy(w)), n.next == nil)", "", "all(n in sp(own(w.notes)), n.next == nil)", severalTypes},
	{"noted(w) && all(n in sp(twigs(w)), n.next == nil)", "", "all(n in sp(twigs(w) && lib.Sorted(w.notes)), n.next == nil)", severalTypes},

	// Names.
	{"k == lib.Fixed", "", "k in visited", "«visited» visited can be used only in the inv of a range loop"},
}

// A definition may come before those that show what its support holds.
func TestSupportOfLaterDefinition(t *testing.T) {
	const src = "//@def a(t *Twig) bool = all(n in sp(b(t)), n.next == nil)\n//@def b(t *Twig) bool = "
	for body, want := range map[string]string{"bushy(t)": "", "noted(t)": severalTypes} {
		if _, errs := withPrelude(t, src+body); errs != want {
			t.Errorf("%s: got %q, want %q", body, errs, want)
		}
	}
}

func TestNewNamesYield(t *testing.T) {
	for _, test := range []struct{ decl, clause, want string }{
		{"", "some(k in {1}, true)", "fl.All"},
		{"//@def some(a, b bool) bool = a", "some(k in {1}, true)", "fl.Apply"},
		{"//@def range(a int) bool = true", "range(1)", "fl.Apply"},
		{"type set bool", "set(k > 0)", "fl.Binary"},
		{"const visited = true", "visited", "fl.BoolLit"},
		{"type dict[K, V any] struct{ k K }\n\n//@def F(d dict[int, int]) bool = d.k > 0", "true", "fl.BoolLit"},
	} {
		p, _ := newWorld().load(t, "p", "package p\n\n"+test.decl+"\n\n//@post "+test.clause+"\nfunc f(k int) {}")
		if len(p.errors) > 0 {
			t.Errorf("%s: %s", test.decl, p.errors[0].Msg)
		} else if got := fmt.Sprintf("%T", p.clauses[0].Expr); got != test.want {
			t.Errorf("%s: got %s, want %s", test.decl, got, test.want)
		}
	}
}

func TestReadingOwnedStorage(t *testing.T) {
	// «» marks a hidden read, and #… an index that is read outside the cloud.
	for _, marked := range []string{
		"own(s) ** own(«s.items») ** «s.items[0]» > 0",
		"own(s) ** own(«s.nodes») ** sep(i in range(«s.nodes»), List(«s.nodes[i]»))",
		"own(s) ** own(«s.byName») ** sep(n in range(«dict(s.byName)»), List(«s.byName[n]»))",
		"own(s) ** own(«s.kids[0]») ** «s.kids[0].count» > «s.kids[1]».count",
		"own(s) ** own(«s.link») ** List(«*s.link»)",
		"own(list) ** «seq(list[1:])» == {}",
		"own(list) ** own(x) ** «list[x.key]» == t",
		"own(list) ** «list[#x.key]» == t",
		"own(list) ** «list[#x.key:][#y.key]» == t",
		"own(s.items) ** own(list) ** own(list)",
		"k > 0 && own(list) ** list[0] == t",
		"list[0] == t ** list[1] == t",
	} {
		text := strings.NewReplacer("«", "", "»", "", "#", "").Replace(marked)
		p, errs := withPrelude(t, post(text))
		if errs != "" {
			t.Errorf("%s: %s", text, errs)
			continue
		}
		e := p.clauses[0].Expr
		if e.String() != strings.Replace(text, "dict(s.byName)", "s.byName", 1) {
			t.Errorf("%s prints as %s", text, e)
		}
		if got := mark(e).String(); got != marked {
			t.Errorf("got %s, want %s", got, marked)
		}
	}
}

// mark spells out the implicit clouds and bindings in e.
func mark(e fl.Expr) fl.Expr {
	if u, ok := e.(fl.Unary); ok && u.Implicit {
		return fl.Var{Name: "«" + mark(u.X).String() + "»"}
	}
	if let, ok := e.(fl.Let); ok && let.Var.Name == fl.Unspelt {
		let.Value = fl.Var{Name: "#" + let.Value.String()}
		return mark(let.Inlined())
	}
	return fl.Map(e, mark)
}
