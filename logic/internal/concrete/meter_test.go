package concrete_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/flvet/flvet/logic/internal/concrete"
)

// nest puts inner into the %s of format, and that into it again, n times in all.
func nest(format, inner string, n int) string {
	for range n {
		inner = fmt.Sprintf(format, inner)
	}
	return inner
}

// Each level of these formulas doubles the work of a plain evaluator. They are
// true, so an evaluator that gives up must not call them false.
func TestWorkIsBounded(t *testing.T) {
	for name, test := range map[string]struct{ def, formula string }{
		"guards":  {formula: nest("(sp(%s) == {} ? b.key : a.key)", "a.key", 60) + " == 3"},
		"stars":   {formula: nest("((%s || a == b) ** true)", "a.key == 3", 60)},
		"lets":    {formula: nest("(s := sp(%s); s == {} ? b.key : a.key)", "a.key", 50) + " == 3"},
		"defined": {"//@def P(x *Node) bool = x == nil || " + nest("(sp(%s) == {} ? 1 : x.key)", "x.key", 60) + " > 0 && P(x.next)", "P(a)"},
		"trend":   {"//@def P(x *Node) bool = x == nil || (sp(P(x.next))" + strings.Repeat(" | {x}", 60) + ") != {}", "P(a)"},
	} {
		t.Run(name, func(t *testing.T) {
			source := fmt.Sprintf("%s%s\n\n//@post true\nfunc F() {%s//@assert %s\n_, _ = d, r\n}\n", prelude, test.def, heap, test.formula)
			if _, status := replay(load(t, source), "F"); status == concrete.Violated {
				t.Error("a true formula is false")
			}
		})
	}
}

func TestLargeCodeCostsFuel(t *testing.T) {
	formula := nest("(sp(%s) == {} ? b.key : a.key)", "a.key", 9)
	source := fmt.Sprintf("%s\n//@post true\nfunc F() {%s//@assert %s == 1\n_, _ = d, r\n}\n", prelude, heap, formula)
	m, status := replay(load(t, source), "F")
	if spent := 10_000 - m.Fuel; status != concrete.Violated || spent < 100 {
		t.Errorf("got status %d for %d fuel, want a violation that costs at least 100", status, spent)
	}
}
