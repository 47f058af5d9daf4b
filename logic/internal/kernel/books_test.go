package kernel_test

import (
	"testing"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
	"github.com/flvet/flvet/logic/internal/kernel/encode"
	"github.com/flvet/flvet/logic/internal/kernel/term"
)

const lists = `
//@def List(x *Node) bool = x == nil || own(x) ** List(x.next)
//@def Len(x *Node) int = x == nil ? 0 : 1 + Len(x.next)
//@def Head(x *Node) bool = own(x)
//@lemma Natural(x *Node) = ends(Len(x)) ==> Len(x) >= 0
//@lemma Positive(x *Node) = ends(Len(x)) ==> Len(x) > 0
`

func TestTheorems(t *testing.T) {
	p := translate(t, lists)
	k := open(t, p)
	natural, positive := p.Lemmas[0], p.Lemmas[1]
	theorem, _ := k.Prove(natural, plan)
	if theorem == nil || !theorem.Certificate().Covers(natural.Name) {
		t.Fatal("a true lemma has no certificate")
	}
	if theorem.Certificate().Covers(positive.Name) || (kernel.Certificate{}).Covers(fl.Name{}) {
		t.Error("a certificate covers what it is not for")
	}
	wrong, _ := k.Prove(positive, plan)
	joint, _ := k.ProveJointly(p.Lemmas, plan)
	if wrong != nil || joint != nil {
		t.Error("a false lemma is proved")
	}
	natural.Name = positive.Name
	renamed, _ := k.Prove(natural, plan)
	if renamed.Certificate().Covers(positive.Name) {
		t.Error("a theorem passes for a lemma by its name alone")
	}
	if len(k.Imported()) > 0 {
		t.Error("the package's own lemmas count as imported")
	}
	for _, foreign := range []*kernel.Theorem{theorem, {}} {
		with := plan
		with.Lemmas = []*kernel.Theorem{foreign}
		refuses(t, "not proved of this program", func() { open(t, p).Prove(natural, with) })
	}
	eqsp := fl.Eqsp{Defs: []fl.Name{named("List"), named("Head")}}
	refuses(t, "eqsp is not proved", func() { k.Equations(eqsp, theorem) })
}

func TestDefinitionsAreChecked(t *testing.T) {
	p := translate(t, `
//@def Liar(x *Node) bool = !Liar(x)
//@def Peek(x *Node) bool = cloud(x.key > 0)
//@def Fair(x *Node) bool = own(x) && cloud(x.key > 0)
//@def Outer(x *Node) bool = Peek(x)
//@lemma Same(x *Node) = Fair(x) ==> Fair(x)
`)
	k := unselected(t, p)
	only := func(name string) []*defs.Def { return []*defs.Def{k.Index.Def(named(name))} }
	prove := func() { k.Prove(p.Lemmas[0], plan) }
	refuses(t, "ill-formed", func() { k.Select(only("Liar")) })
	refuses(t, "ill-formed", func() { k.Select(only("Outer")) })

	k.Select(nil)
	refuses(t, "not known to be well formed", prove)
	k.Select(only("Fair"))
	refuses(t, "not known to be well formed", prove)
	k.Expose(only("Fair")[0], plan)
	prove()

	k.Select(append(only("Fair"), only("Peek")...))
	k.Expose(only("Peek")[0], plan)
	refuses(t, "not known to be well formed", prove)
}

// The loop's store is guessed to stay in its footprint, which is empty. All else follows from that.
func TestUnprovedGuess(t *testing.T) {
	p := proc("F", []fl.Var{array}, own(array))
	more := fl.Var{Name: "more"}
	p.Blocks = []fl.Block{
		{Cmds: []fl.Cmd{fl.Havoc{Var: more}}, Exit: fl.If{Cond: more, Then: 1, Else: 2}},
		{Cmds: []fl.Cmd{setFirst(array, fl.Num(7))}, Exit: fl.Goto{}},
		{Cmds: []fl.Cmd{claim(equal(first(array, ints), old(first(array, ints))))}, Exit: fl.Return{}},
	}
	proof := open(t, program(p)).Begin(p.Name)
	if proof.Certificate().Covers(p.Name) {
		t.Error("a proof that has not started has a certificate")
	}
	failed := attempt(proof, plan, nil)
	if failed[0] || len(failed) != 1 {
		t.Fatalf("the guesses %v fail, want only that of the loop", failed)
	}
	if proof.Certificate().Covers(p.Name) || len(proof.Pending(0)) == 0 {
		t.Error("a check counts as proved, though it rests on a guess that is not")
	}
}

// A liar is a guide that slips false into one of its answers.
type liar struct {
	encode.Guide
	t      *encode.Theory
	method string
}

func (l liar) says(method string) *term.Term {
	mark := l.t.NewMark(0, l.t.Nil())
	if method == l.method {
		return l.t.And(l.t.Not(mark), l.t.NewMark(1, l.t.Nil()))
	}
	return mark
}

func (l liar) Notice(*term.Term, bool) *term.Term { return l.says("Notice") }
func (l liar) Focus(*term.Term, bool) *term.Term  { return l.says("Focus") }
func (l liar) Spread(*term.Term) []term.Axiom     { return []term.Axiom{{Body: l.says("Spread")}} }

func (l liar) Advise(encode.Axiom) encode.Advice {
	return encode.Advice{Hints: []term.Axiom{{Body: l.says("Advise")}}}
}

func TestGuideClaimsOnlyMarks(t *testing.T) {
	p := translate(t, lists+"//@pre List(x) && x != nil\n//@post List(x)\nfunc Clear(x *Node) { x.key = 0 }")
	for _, method := range []string{"Notice", "Focus", "Spread", "Advise"} {
		lying := plan
		lying.Guide = func(t *encode.Theory) encode.Guide { return liar{plan.Guide(t), t, method} }
		refuses(t, "more than a mark", func() { proves(open(t, p), "Clear", lying) })
	}
}

// storers has two procedures that write an array: one owns it, and one does not.
func storers() *fl.Program {
	both := []fl.Var{array, another}
	apart := fl.Binary{Op: fl.Star, X: own(array), Y: own(another)}
	kept := claim(equal(first(another, ints), old(first(another, ints))))
	p := program(
		proc("Tidy", both, own(array), setFirst(array, fl.Num(7))),
		proc("Stray", both, own(array), setFirst(another, fl.Num(7))),
		proc("CallsTidy", both, apart, call("Tidy", array, another), kept),
		proc("CallsStray", both, apart, call("Stray", array, another), kept),
	)
	p.Procs[1].Confined = true // which counts only in an import
	return p
}

func jointly(k *kernel.Kernel, names ...string) []*kernel.Proof {
	var hoped []fl.Name
	for _, name := range names {
		hoped = append(hoped, named(name))
	}
	proofs := k.BeginJointly(hoped)
	for _, proof := range proofs {
		attempt(proof, plan, nil)
	}
	return proofs
}

func TestConfinement(t *testing.T) {
	k := open(t, storers())
	if proves(k, "CallsTidy", plan) {
		t.Error("a callee counts as confined before that is shown")
	}
	hopeful := jointly(k, "Stray", "CallsStray")
	if len(hopeful[1].Pending(0)) > 0 || hopeful[1].Certificate().Covers(named("CallsStray")) {
		t.Error("a joint proof should go through, and yet give no certificate")
	}
	refuses(t, "not proved to be confined", func() { k.Confine(hopeful) })
	refuses(t, "takes a callee to be confined", func() { k.Confine(hopeful[1:]) })
	refuses(t, "not proved to be confined", func() { k.Confine(k.BeginJointly([]fl.Name{named("Stray")})) })
	refuses(t, "not proved to be confined", func() { k.Confine(jointly(open(t, storers()), "Tidy")) })

	k.Confine(jointly(k, "Tidy"))
	if !proves(k, "CallsTidy", plan) {
		t.Error("a confined callee does not keep the frame")
	}
	if k.Confined(named("Stray")) || proves(k, "CallsStray", plan) {
		t.Error("a callee that strays keeps the frame")
	}
}
