package term_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/flvet/flvet/logic/internal/kernel/term"
)

// A table is the truth table of a formula over four atoms.
type table = uint16

var atomTables = []table{0xaaaa, 0xcccc, 0xf0f0, 0xff00}

// random returns a formula, and the table that it had before it was simplified.
func random(r *rand.Rand, tb *term.Table, atoms []*term.Term, depth int) (*term.Term, table) {
	if depth == 0 {
		if i := r.IntN(len(atoms) + 1); i < len(atoms) {
			return atoms[i], atomTables[i]
		}
		return tb.Bool(false), 0
	}
	a, x := random(r, tb, atoms, depth-1)
	b, y := random(r, tb, atoms, r.IntN(depth))
	c, z := random(r, tb, atoms, r.IntN(depth))
	i := r.IntN(5)
	return []*term.Term{tb.Not(a), tb.And(a, b, c), tb.Or(a, b, c), tb.Implies(a, b), tb.Ite(a, b, c)}[i],
		[]table{^x, x & y & z, x | y | z, ^x | y, x&y | ^x&z}[i]
}

func truth(f *term.Term, atoms []*term.Term) table {
	var args []table
	for _, a := range f.Args {
		args = append(args, truth(a, atoms))
	}
	all, some := ^table(0), table(0)
	for _, x := range args {
		all, some = all&x, some|x
	}
	switch f.Op {
	case term.App:
		return atomTables[slices.Index(atoms, f)]
	case term.Not:
		return ^args[0]
	case term.Ite:
		return args[0]&args[1] | ^args[0]&args[2]
	case term.And, term.True:
		return all
	}
	return some
}

func TestFormulasKeepTheirMeaning(t *testing.T) {
	r, tb := rand.New(rand.NewPCG(1, 2)), term.NewTable()
	var atoms []*term.Term
	for range atomTables {
		atoms = append(atoms, tb.Const("p", "", term.Bool))
	}
	diagram, forms, tables := term.NewDiagram(), map[table]term.Form{}, map[term.Form]table{}
	for range 1000 {
		f, want := random(r, tb, atoms, 4)
		got := []table{truth(f, atoms), ^truth(tb.Deny(f), atoms), truth(tb.And(tb.Conjuncts(f)...), atoms)}
		if slices.Min(got) != want || slices.Max(got) != want {
			t.Fatalf("as built, denied and split, the tables are %x, want %x:\n%s", got, want, term.Script(f, nil, false))
		}
		form := diagram.Form(f)
		if other, ok := forms[want]; ok && other != form {
			t.Fatalf("the table %x has two forms", want)
		}
		if other, ok := tables[form]; ok && other != want {
			t.Fatalf("the tables %x and %x have one form", want, other)
		}
		forms[want], tables[form] = form, want
	}
	if forms[0] != term.Never || forms[^table(0)] != term.Always {
		t.Error("false and true do not have their forms")
	}
}

func TestScriptHoldsOnlyWhatTheGoalNeeds(t *testing.T) {
	tb := term.NewTable()
	used, unused := tb.Func("f", `a "|name`, term.Int, term.Ref), tb.Func("g", "", term.Int, term.Ref)
	positive := func(f *term.Func) term.Axiom {
		x := tb.Var(term.Ref)
		return term.Axiom{Vars: []*term.Term{x}, Body: tb.Le(tb.Num(1), tb.App(f, x)), Triggers: [][]*term.Term{{tb.App(f, x)}}}
	}
	used.Axioms = func() []term.Axiom { return []term.Axiom{positive(used)} }
	goal := tb.Le(tb.App(used, tb.Const("v", "", term.Ref)), tb.Num(-2))
	got := term.Script(goal, []term.Rule{{Axiom: positive(unused), When: []*term.Func{used, unused}}}, false)
	const want = `(declare-sort Ref 0)
(declare-fun f_0 (Ref) Int)
(declare-fun v_1 () Ref)
(assert (forall ((x0 Ref)) (! (<= 1 (f_0 x0)) :pattern ((f_0 x0)))))
(assert (<= (f_0 v_1) (- 2)))
`
	if got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}
