package concrete_test

import (
	"testing"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/concrete"
)

const callees = `
//@pre own(x)
func Look(x *Node) {}

//@pre own(x)
//@post x.key == old(x.key) + 1
func Inc(x *Node) { x.key++ }

//@pre own(x)
//@relaxed
func Drop(x *Node) { x.key = 0 }

//@pre own(x)
//@heapless
func Consume(x *Node) {}

//@pre own(x)
func Leaky(x *Node) { x.key = 0 }

//@pre own(x)
//@post own(x)
//@trusted
func Trusted(x *Node) {}

func bump(x *Node) int {
	x.key++
	return 0
}

//@post own(ret)
func New() *Node { return &Node{} }
`

func TestCommands(t *testing.T) {
	for _, test := range []struct {
		name, body string
		status     concrete.Status
		category   fl.Category
	}{
		{"own allocation may be dropped", "x.key = 1", concrete.Passed, ""},
		{"old is the callee's entry", "x.key = 4\nInc(x)\nInc(x)\n//@assert x.key == 6", concrete.Passed, ""},
		{"a reader hands all back", "Look(x)\nx.key = 1", concrete.Passed, ""},
		{"a relaxed callee does not", "Drop(x)\nx.key = 1", concrete.Violated, fl.CatAccess},
		{"nor does a heapless one", "Consume(x)\nx.key = 1", concrete.Violated, fl.CatAccess},
		{"use after free", "//@free x\nx.key = 1", concrete.Violated, fl.CatAccess},
		{"call after free", "//@free x\nInc(x)", concrete.Violated, fl.CatPre},
		{"false precondition", "Inc(x.next)", concrete.Violated, fl.CatPre},
		{"nil", "x.next.key = 1", concrete.Violated, fl.CatNil},
		{"division", "x.key = 1 / x.key", concrete.Violated, fl.CatPanic},
		{"a callee's allocation leaks", "New()", concrete.Violated, fl.CatLeak},
		{"a callee's fault is its own", "Leaky(x)", concrete.Undecided, ""},
		{"a trusted callee cannot be run", "Trusted(x)\nx.next.key = 1", concrete.Undecided, ""},
		{"assumption", "//@assume x.key == 1\nx.next.key = 1", concrete.Rejected, ""},
		{"invariant", "//@inv x.key < 2\nfor range 3 {\nx.key++\n}", concrete.Violated, fl.CatInv},
		{"weak invariant", "for range 3 {\nx.key++\n}", concrete.Passed, ""},
		{"order of evaluation", "x.key = x.key + bump(x)\nx.next.key = 1", concrete.Undecided, ""},
		{"endless loop", "for x.key == 0 {\n}", concrete.Undecided, ""},
	} {
		t.Run(test.name, func(t *testing.T) {
			m, status := replay(load(t, prelude+callees+"\n//@post true\nfunc F() {\nx := &Node{}\n_ = x\n"+test.body+"\n}\n"), "F")
			if status != test.status || m.Failure.Category != test.category {
				t.Errorf("got status %d and category %q, want %d and %q", status, m.Failure.Category, test.status, test.category)
			}
		})
	}
}
