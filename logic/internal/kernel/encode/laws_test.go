package encode_test

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"os"
	"regexp"
	"slices"
	"testing"

	"github.com/flvet/flvet/internal/fixture"
	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/encode"
	"github.com/flvet/flvet/logic/internal/kernel/term"
)

var (
	seed     = flag.Uint64("seed", 0, "the seed of the first random program")
	programs = flag.Uint64("programs", 16, "how many random programs to make")
)

const (
	worlds    = 4 // for each theory
	instances = 3 // of each axiom in each world
)

// rarities has what the other programs may lack: a choice between nearby integers, and a
// recursion whose support comes from a quantifier.
const rarities = `package p

type Node struct{ next, down *Node }

//@def Row(x *Node) set[*Node] = x == nil ? {} : {x} | Row(x.next)
//@def Rose(x *Node) bool = own(x) && all(k in Row(x.down), Rose(k))

//@post ret >= 0
func Count(a, b bool) (ret int) {
	if a {
		ret++
	}
	if b {
		ret += 2
	}
	return ret
}`

// A trial evaluates theories in their models.
type trial struct {
	*testing.T
	rand      *rand.Rand
	evaluated map[encode.Law]int
	compared  int // expressions
	undecided int
}

// TestLaws evaluates random instances of every axiom of some real and some random
// programs. It also checks what the kernel works out without an axiom.
func TestLaws(t *testing.T) {
	tr := &trial{T: t, evaluated: map[encode.Law]int{}}
	const testdata = "../../../../testdata/"
	for _, p := range slices.Concat(
		fixture.LoadAll(t, testdata+"cases", "./trust/deadstore", "./paper/lemmas", "./realgo/segments", "./realgo/stack"),
		fixture.LoadAll(t, testdata+"suite", "./fl/bstdelete", "./sl/dllinsertmid", "./fl/circdeletefront", "./sl/sllmergesort"),
	) {
		tr.program(p.Program)
	}
	rare, err := fixture.Source(rarities)
	if err != nil {
		t.Fatal(err)
	}
	tr.program(rare.Program)
	for i := range *programs {
		tr.program(randomProgram(*seed + i))
	}
	total := 0
	laws := declaredLaws(t)
	for _, law := range laws {
		total += tr.evaluated[law]
		if tr.evaluated[law] == 0 {
			t.Errorf("no instance of the law %q was evaluated", law)
		}
	}
	for law := range tr.evaluated {
		if !slices.Contains(laws, law) {
			t.Errorf("the law %q is not declared in laws.go", law)
		}
	}
	t.Logf("%d instances of %d laws, %d expressions, %d of either undecided", total, len(laws), tr.compared, tr.undecided)
}

func declaredLaws(t *testing.T) []encode.Law {
	text, err := os.ReadFile("laws.go")
	if err != nil {
		t.Fatal(err)
	}
	var laws []encode.Law
	for _, match := range regexp.MustCompile(`\sLaw = "(.*)"`).FindAllSubmatch(text, -1) {
		laws = append(laws, encode.Law(match[1]))
	}
	return laws
}

func (tr *trial) program(p *fl.Program) {
	for i, s := range subjects(p) {
		tr.rand = rand.New(rand.NewPCG(uint64(len(s.axioms)), uint64(i)))
		translations := s.translate(tr.rand)
		for range worlds {
			w := newWorld(s, tr.rand)
			for _, a := range s.axioms {
				tr.axiom(w, a)
			}
			for _, h := range s.Heaps() {
				tr.decide(func() { tr.heap(w, h) })
			}
			for _, x := range translations {
				tr.decide(func() { tr.translation(w, x) })
			}
		}
	}
}

// decide runs a check, unless the model gives up on it.
func (tr *trial) decide(check func()) {
	defer func() {
		switch r := recover(); r {
		case nil:
		case giveUp{}:
			tr.undecided++
		default:
			panic(r)
		}
	}()
	check()
}

func (tr *trial) axiom(w *world, a encode.Axiom) {
	n := instances
	switch {
	case len(a.Vars) == 0:
		n = 1
	case a.Law == encode.HavocFrame, a.Law == encode.Reach, a.Law == encode.StageBelow: // few instances say anything
		n *= 4
	}
	for range n {
		values := w.instantiate(a.Vars)
		tr.decide(func() {
			if !w.eval(a.Body, bind(a.Vars, values)).holds() {
				tr.Fatalf("%s: the law %q is false of %v, with nodes %v:\n%s", w.name, a.Law, values, w.nodes, show(a.Body, a.Vars, 8))
			}
			if a.Law == encode.StageBelow {
				tr.limit(w, a.About.Fn, values)
			}
			tr.evaluated[a.Law]++
		})
	}
}

// limit checks that the stages reach the fixpoint, without which an induction would miss cases.
func (tr *trial) limit(w *world, f *term.Func, args []value) {
	defer func(stage int) { w.stage = stage }(w.stage)
	want := w.fixpoint(f, args)
	for w.stage = 0; !w.staged(f, args).equal(want); w.stage++ {
		if w.stage > 2*maxSize {
			tr.Fatalf("%s: the stages of %s %s at %v never reach %v", w.name, f.Role, f.Note, args, want)
		}
	}
}

// instantiate returns any values for some variables. Many are those of constants or of
// earlier variables, or elements of those, since most axioms say little of the rest.
func (w *world) instantiate(vars []*term.Term) []value {
	known := map[term.Sort][]value{}
	for range min(8, len(w.variables)) {
		x := pick(w.rand, w.variables)
		known[x.Sort] = append(known[x.Sort], w.constant(x))
	}
	values := make([]value, len(vars))
	for i, v := range vars {
		values[i] = w.draw(widest(v.Sort), w.Horizon())
		if len(known[v.Sort]) > 0 && w.rand.IntN(2) == 0 {
			values[i] = pick(w.rand, known[v.Sort])
		}
		known[v.Sort] = append(known[v.Sort], values[i])
		if len(values[i].elems) > 0 {
			known[v.Sort.Elem()] = []value{of(pick(w.rand, values[i].elems))}
		}
	}
	return values
}

// heap checks that a store leaves the heap valid, which the laws take for granted.
func (tr *trial) heap(w *world, h *encode.Heap) {
	o := h.Origin()
	if o.At == nil {
		return
	}
	x := w.closed(o.At.Node).n
	v := w.read(h, o.At.Field, x)
	if !w.valid(v, o.At.Field.Sort, max(o.Clock, w.born(x))) {
		tr.Fatalf("%s: a store leaves %v in the field %s:\n%s", w.name, v, o.At.Field.Name, show(o.Value, nil, 8))
	}
}

// show prints a term down to some depth.
func show(x *term.Term, vars []*term.Term, depth int) string {
	names := map[term.Op]string{
		term.True: "true", term.False: "false", term.Not: "not", term.And: "and", term.Or: "or", term.Eq: "=", term.Ite: "ite",
		term.Le: "<=", term.Add: "+", term.Sub: "-", term.Mul: "*", term.Div: "div", term.Mod: "mod",
	}
	text := names[x.Op]
	switch {
	case x.Op == term.Bound:
		return fmt.Sprint("x", slices.Index(vars, x))
	case x.Op == term.Num:
		return x.Num.String()
	case depth == 0:
		return "…"
	case x.Op == term.App:
		text = x.Fn.Role + ":" + x.Fn.Note
	}
	for _, a := range x.Args {
		text += " " + show(a, vars, depth-1)
	}
	return "(" + text + ")"
}
