package lower

import (
	"go/types"
	"slices"

	"golang.org/x/tools/go/ssa"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/library"
	"github.com/flvet/flvet/translate/internal/model"
)

// The facts about a function that verified code supplies come from a probe: some runs of
// its body, on unknown arguments, that the program does not make. If they meet a fact's
// laws, the fact is assumed. That is sound because the arguments may be a counterexample
// wherever there is one. So a proof gets the fact only by showing the laws for all
// arguments, and a fact that fails is reported only where it is needed. One choice of
// arguments must break the laws of all the facts that are false, at once.

// A probe is the making of those runs.
type probe struct {
	*frame
	subject *closure
	code    fl.Expr
	sig     *types.Signature
	copies  []fl.Var // of the captured variables that can change
}

// probe assumes the facts that can be shown of c, whose code is given, if a contract can ask for any.
func (f *frame) probe(c *closure, code fl.Expr) {
	if f.probing {
		f.refuse("it lets go of another function")
	}
	unfit := demand{c.origin.Pos(), c.fn.String(), unfit}
	if f.Facts == "" || f.peeking || f.demands[unfit] || f.knowComparison(c, code) {
		return
	}
	defer func() {
		f.probing = false
		switch r := recover().(type) {
		case nil:
		case *Fault: // it has no facts, which is no fault yet
			panic(unfit)
		default:
			panic(r)
		}
	}()
	f.probing = true
	after, first := f.newBlock(), f.newBlock()
	f.exit(fl.Goto{Target: first})
	f.current = first
	writes := f.writes
	p := &probe{frame: f, subject: c, code: code, sig: receiverFirst(c.fn.Signature)}
	p.knowFacts()
	f.exit(fl.Goto{Target: after})
	p.sandbox(first, after)
	f.writes = writes
	f.current = after
}

// knowComparison assumes the facts of c, if that is cmp.Compare or its like. It is an
// order even on floats, but there values that differ may tie.
func (f *frame) knowComparison(c *closure, code fl.Expr) bool {
	if c.declared() == nil {
		return false
	}
	desc, ok := library.Lookup(c.declared())
	if !ok || desc.Kind != library.Compares {
		return false
	}
	f.know(f.Model.Fact(fl.NoteOrder, code))
	if c.maker.ordered(c.fn.Signature.Params().At(0).Type()) {
		f.know(binary(fl.And, f.Model.Fact(fl.NoteTotalOrder, code), model.Natural(code, false)))
	}
	return true
}

func (p *probe) wants(fact fl.Notation) bool {
	return slices.Index(fl.Facts, fact) <= slices.Index(fl.Facts, p.Facts)
}

// knowFacts makes the runs. One that panics leaves before any fact is assumed.
func (p *probe) knowFacts() {
	var args [][]fl.Expr
	for param := range p.sig.Params().Variables() {
		args = append(args, p.unknown("an argument", param.Type()))
	}
	results := p.run(args...)
	p.know(p.Model.Fact(fl.NoteHarmless, p.code))
	if !p.wants(fl.NotePure) || !p.subject.constant() {
		return
	}
	var same []fl.Expr
	for i, again := range p.run(args...) {
		same = append(same, binary(fl.Eq, results[i], again))
	}
	p.knowIf(conjoin(same), p.Model.Fact(fl.NotePure, p.code))
	if p.wants(fl.NoteOrder) && model.Orders(p.sig) {
		p.knowOrder(conjoin(same), args[0], args[1], results[0])
	}
}

// knowOrder is for a pure function, of which ab is the result for a and b. A relation is a strict
// weak order if it is asymmetric, and a before c implies a before b or b before c.
func (p *probe) knowOrder(pure fl.Expr, a, b []fl.Expr, ab fl.Expr) {
	t := p.sig.Params().At(0).Type()
	c := p.unknown("an argument", t)
	ba, bc, ac := p.run(b, a)[0], p.run(b, c)[0], p.run(a, c)[0]
	laws := []fl.Expr{
		pure,
		not(binary(fl.And, before(ab), before(ba))),
		binary(fl.Implies, before(ac), binary(fl.Or, before(ab), before(bc))),
	}
	if ab.Type().Kind == fl.Int {
		laws = append(laws, binary(fl.Eq, binary(fl.Gt, ab, fl.Num(0)), before(ba)))
	}
	p.knowIf(conjoin(laws), p.Model.Fact(fl.NoteOrder, p.code))

	x, y := p.Model.Encode(t, a), p.Model.Encode(t, b)
	laws = append(laws, binary(fl.Or, binary(fl.Or, before(ab), before(ba)), binary(fl.Eq, x, y)))
	p.knowIf(conjoin(laws), p.Model.Fact(fl.NoteTotalOrder, p.code))
	if !always(t, types.IsOrdered) {
		return
	}

	// Any two values are in one direction or the other, so it takes three to show that an order has neither.
	z := p.Model.Encode(t, c)
	follows := func(op fl.BinaryOp) fl.Expr {
		first := binary(fl.Eq, before(ab), binary(op, x, y))
		second := binary(fl.Eq, before(bc), binary(op, y, z))
		return conjoin(append([]fl.Expr{first, second}, laws...))
	}
	p.knowIf(follows(fl.Lt), model.Natural(p.code, false))
	p.knowIf(follows(fl.Gt), model.Natural(p.code, true))
}

// before says that the result of an order puts its first argument first.
func before(result fl.Expr) fl.Expr {
	if result.Type().Kind == fl.Bool {
		return result
	}
	return binary(fl.Lt, result, fl.Num(0))
}

func (p *probe) knowIf(laws, fact fl.Expr) { p.know(binary(fl.Implies, laws, fact)) }

// probeMethods is for a call of a generic procedure, whose contract may state facts about
// the methods of its type arguments.
func (f *frame) probeMethods(v *ssa.Call, fn *types.Func) {
	if f.Facts == "" || f.probing || !f.Callee(fn).Tagged {
		return
	}
	args := v.Call.StaticCallee().TypeArgs()
	for i, param := range model.TypeParams(fn.Signature()) {
		for method := range param.Underlying().(*types.Interface).Methods() {
			t := f.actual(args[i])
			selection := types.NewMethodSet(t).Lookup(method.Pkg(), method.Name())
			if selection == nil {
				continue
			}
			code := f.fn.Prog.MethodValue(selection) // nil for an interface, and if t depends on type parameters
			if code != nil {
				f.probe(&closure{fn: code, maker: f, origin: code}, f.Model.Method(f.typeTag(t), f.typeText(t), method))
			}
		}
	}
}
