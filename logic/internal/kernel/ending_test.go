package kernel_test

import (
	"testing"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel"
	"github.com/flvet/flvet/logic/internal/kernel/vc"
)

const rounds = `
//@terminates
func Ping(a, b int8) {
	if a > 0 && b < 9 {
		pong(a-1, b+1)
	}
}

//@post true
func pong(a, b int8) {
	if b > 0 && a < 9 {
		Ping(a+1, b-1)
	}
}

//@terminates
func Down(n int, s string) {
	for n > 0 {
		n--
	}
}

//@terminates
func Caller(n int) { down(n) }

//@post true
func down(n int) {
	for n > 0 {
		n--
	}
}
`

// descent tries some measures on top of a proof of the contract, whose certificate it returns too.
func descent(k *kernel.Kernel, name string, m vc.Measures) (*kernel.Descent, kernel.Certificate) {
	proof := k.Begin(named(name))
	attempt(proof, plan, attempt(proof, plan, nil))
	d := proof.Descend(plan, m)
	d.Prove(d.Pending())
	return d, proof.Certificate()
}

func param(k *kernel.Kernel, name string, i int) vc.Measure {
	return vc.Measure{k.Index.Proc(named(name)).Params[i]}
}

// ofLoops gives each loop of a procedure one measure.
func ofLoops(k *kernel.Kernel, name string, m vc.Measure) vc.Measures {
	loops := map[int]vc.Measure{}
	for head := range vc.Bodies(k.Index.Proc(named(name)).Blocks) {
		loops[head] = m
	}
	return vc.Measures{Loops: loops}
}

func TestEachLoopNeedsAMeasure(t *testing.T) {
	k := open(t, translate(t, rounds))
	good, c := descent(k, "Down", ofLoops(k, "Down", param(k, "Down", 0)))
	constant, _ := descent(k, "Down", ofLoops(k, "Down", vc.Measure{fl.Num(1)}))
	empty, _ := descent(k, "Down", ofLoops(k, "Down", nil))
	none, _ := descent(k, "Down", vc.Measures{})
	other, _ := descent(k, "down", ofLoops(k, "down", param(k, "down", 0)))
	if !k.Ends(c, []*kernel.Descent{good}).Completes(named("Down")) {
		t.Error("a true measure proves nothing")
	}
	if c.Completes(named("Down")) || k.Ends(c, []*kernel.Descent{constant, empty, none, other}).Completes(named("Down")) {
		t.Error("a loop ends without a measure")
	}
	_, c = descent(k, "Caller", vc.Measures{})
	if k.Ends(c, []*kernel.Descent{good}).Completes(named("Caller")) || !k.Ends(c, []*kernel.Descent{other}).Completes(named("Caller")) {
		t.Error("a caller does not end exactly if its callee does")
	}
	refuses(t, "well-founded", func() { descent(k, "Down", ofLoops(k, "Down", param(k, "Down", 1))) })
	refuses(t, "nobody answers for", func() { k.Begin(named("Down")).Descend(plan, vc.Measures{}) })
	refuses(t, "nobody answers for", func() {
		hoped := map[int][]fl.Expr{}
		for head := range ofLoops(k, "Down", nil).Loops {
			hoped[head] = []fl.Expr{fl.BoolLit{}}
		}
		proof := k.BeginWith(named("Down"), hoped)
		attempt(proof, plan, nil)
		proof.Descend(plan, vc.Measures{})
	})
}

func TestAPromiseMustBeKept(t *testing.T) {
	k := open(t, translate(t, `
//@terminates
func Spin() {
	for stays() {
	}
}

//@post true
func stays() bool { return true }
`))
	result := k.Index.Proc(named("stays")).Results[0]
	lie, truth := []fl.Expr{fl.Unary{Op: fl.Not, X: result}}, []fl.Expr{result}
	promising := func(m vc.Measures, promises []fl.Expr) vc.Measures {
		m.Promises = map[fl.Name][]fl.Expr{named("stays"): promises}
		return m
	}
	spin, c := descent(k, "Spin", promising(ofLoops(k, "Spin", nil), lie))
	broken, _ := descent(k, "stays", promising(vc.Measures{}, lie))
	another, _ := descent(k, "stays", promising(vc.Measures{}, truth))
	if len(spin.Pending())+len(another.Pending()) > 0 {
		t.Fatal("what follows from a promise, or a true one, is not proved")
	}
	if k.Ends(c, []*kernel.Descent{spin, broken, another}).Completes(named("Spin")) {
		t.Error("a promise counts that is not kept")
	}
}

func TestAContractRestsOnNoPromise(t *testing.T) {
	k := open(t, translate(t, `
//@post !ret
func Denies() bool { return stays() }

//@post true
func stays() bool { return true }
`))
	lie := fl.Unary{Op: fl.Not, X: k.Index.Proc(named("stays")).Results[0]}
	proof := k.Begin(named("Denies"))
	a := proof.Attempt(plan, vc.Options{Measures: vc.Measures{Promises: map[fl.Name][]fl.Expr{named("stays"): {lie}}}})
	a.Prove(proof.Pending(0), resource)
	if proof.Certificate().Covers(named("Denies")) {
		t.Error("a promise that nothing checks proves a postcondition")
	}
}

func TestACodeIsNoNumber(t *testing.T) {
	k := open(t, translate(t, rounds))
	n, s := param(k, "Down", 0)[0], param(k, "Down", 1)[0]
	for _, disguised := range []fl.Expr{
		fl.Convert{X: s, To: number},
		fl.Cond{If: fl.BoolLit{}, Then: n, Else: s},
		fl.Binary{Op: fl.Max, X: fl.Num(0), Y: s},
	} {
		refuses(t, "well-founded", func() { descent(k, "Down", ofLoops(k, "Down", vc.Measure{disguised})) })
	}
}

// Ping makes a smaller and pong b, yet together they go on for ever.
func TestARecursionHasOneMeasure(t *testing.T) {
	k := open(t, translate(t, rounds))
	by := func(i int) vc.Measures {
		return vc.Measures{Procs: map[fl.Name]vc.Measure{named("Ping"): param(k, "Ping", i), named("pong"): param(k, "pong", i)}}
	}
	ping, c := descent(k, "Ping", by(0))
	pong, _ := descent(k, "pong", by(1))
	alone := vc.Measures{Procs: map[fl.Name]vc.Measure{named("Ping"): param(k, "Ping", 0)}}
	half, _ := descent(k, "Ping", alone)
	if len(ping.Pending())+len(pong.Pending())+len(half.Pending()) > 0 {
		t.Fatal("the halves are not proved")
	}
	if k.Ends(c, []*kernel.Descent{ping, pong, half}).Completes(named("Ping")) {
		t.Error("measures that differ prove a recursion")
	}
}
