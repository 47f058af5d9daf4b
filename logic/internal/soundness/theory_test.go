package soundness

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/flvet/flvet/internal/fixture"
	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/search/refute"
)

const theory = `package p

type Node struct {
	l, r *Node
	k    int
}

`

var (
	definitions = [][]string{
		{
			"P(x *Node) bool = x == nil || (n := x.l; own(x) ** P(n))",
			"P(x *Node) bool = x == nil || (a := x.l; b := x.r; own(x) ** P(a) ** P(b))",
			"P(x *Node) bool = x == nil || own(x) ** P(x.l) ** P(x.$F)",
			"P(x *Node) bool = x == nil || P(x.$F) $J P(x.$F)",
			"P(x *Node) bool = x != nil && (x.k $O 0 $J P(x.$F))",
			"P(x *Node) bool = x == nil ? $B : x.k $O 0 ? P(x.l) : Q(x.$F, x)",
			"P(x *Node) bool = x == nil || x !in sp(P(x.l)) && P(x.$F)",
			"P(x *Node) bool = x == nil || P(x.l) && x.k $O M(x.l)",
			"P(x *Node) bool = x == nil || (n := x.l; own(x) ** cloud(P(n)) ** sp(P(n)) == sp(M(n)))",
		}, {
			"Q(x, y *Node) bool = x == y || x != nil && (n := x.l; own(x) ** Q(n, y))",
			"Q(x, y *Node) bool = x == y || x != nil && (Q(x.l, y) $J Q(x.$F, y))",
			"Q(x, y *Node) bool = x == nil || x.r == y && Q(x.l, x)",
			"Q(x, y *Node) bool = x == nil ? y == nil : Q(y, x.$F)",
			"Q(x, y *Node) bool = x == y ? $B : x != nil && P(x.$F)",
		}, {
			"M(x *Node) int = x == nil ? 0 : 1 + M(x.$F)",
			"M(x *Node) int = x == nil ? 0 : 1 + max(M(x.l), M(x.r))",
			"M(x *Node) int = x == nil ? inf : min(x.k, M(x.l))",
			"M(x *Node) int = x == nil ? 0 : x.k > 0 ? x.k : 1 - M(x.$F)",
			"M(x *Node) int = x == nil ? 0 : M(x.l) > 0 ? 1 : 1 + M(x.$F)",
		}, {
			"K(x *Node) set[int] = x == nil ? {} : {x.k} | K(x.$F)",
			"K(x *Node) set[int] = x == nil ? {} : K(x.l) | K(x.r) | {x.k}",
			"K(x *Node) set[int] = x == nil ? {0} : K(x.l) - {x.k}",
		}, { // not recursive, but without a value where M has none
			"W(x *Node) int = M(x)",
			"W(x *Node) int = x == nil ? 0 : M(x.$F)",
			"W(x *Node) int = x != nil && x.k $O 0 ? 1 + M(x.l) : 0",
		},
	}
	phrases = map[byte][]string{
		'F': {"l", "l", "r"},
		'B': {"true", "false"},
		'J': {"&&", "||"},
		'O': {"<", "<=", "==", "!=", ">=", ">"},
		'X': {"x", "x", "x", "y", "y", "x.$F", "nil"},
		'V': {"x", "x", "y"},
		'D': {"P($X)", "P($V)", "Q($V, $X)"},
		'I': {"M($X)", "M($V)", "M($V) + 1", "W($V)", "0", "1", "$V.k"},
		'S': {"sp($D)", "sp($D)", "sp(M($V))", "sp(K($V))", "(sp($D) | {$V})", "(sp($D) - {$V})"},
		'E': {"ends(M($V))", "ends(K($V))", "ends(W($V))", "ends(W($V))"},
		'H': {"$D", "$D", "$E", "$D && $A", "$D ** $D", "$D && own($V)", "(own($V) ** $D)", "$D && $D", "$A"},
		'A': {
			"$D", "$D", "!$D", "$V != $X", "$V == $X", "M($V) $O $I", "$S == $S", "$S <= $S", "$V in $S", "$V !in $S", "nil !in $S",
			"($D ** $D)", "K($V) <= K($X)", "$I in K($V)", "K($V) != {}", "all(k in K($V), k $O $I)", "($D |= $D)",
			"$E", "$E", "!$E",
		},
		'G': {"$A", "$A", "$D", "M($V) == old(M($V))", "K($V) == old(K($V))", "$S == old($S)", "$E == old($E)", "$D == old($D)", "M($V) $O old($I)"},
		'C': {"$V.$F = $X", "$V.$F = $X", "$V.k = 1", "$V.$F = &Node{l: $X}", "cut($V)", "x = x.$F"},
	}
)

// expand replaces each capital after a $ by a random phrase.
func expand(r *rand.Rand, template string) string {
	before, after, found := strings.Cut(template, "$")
	if !found {
		return template
	}
	return before + expand(r, pick(r, phrases[after[0]]...)) + expand(r, after[1:])
}

// claims returns a random package, in which most claims are false.
func claims(r *rand.Rand, n int) string {
	var b strings.Builder
	b.WriteString(theory)
	for _, options := range definitions {
		b.WriteString("//@def " + expand(r, pick(r, options...)) + "\n")
	}
	b.WriteString("\n//@pre own(x)\n//@post own(x) && x.l == nil\nfunc cut(x *Node) { x.l = nil }\n")
	for i := range n {
		b.WriteString(expand(r, fmt.Sprintf("\n//@lemma L%d(x, y *Node) = $H ==> $A\n", i)))
		b.WriteString(expand(r, fmt.Sprintf("\n//@pre ($H) && own(x) && own(y)\n//@post $G\n//@relaxed\nfunc F%d(x, y *Node) { $C }\n", i)))
	}
	return b.String()
}

// TestTheories aims at induction, unfolding and framing: what flvet proves of
// random definitions must hold in the evaluator.
func TestTheories(t *testing.T) {
	theories := 3
	if *full {
		theories = 12
	}
	var proved, refuted, open atomic.Int64
	must(t, each(theories, func(i int) error {
		source := claims(newRand(i), 6)
		p, err := fixture.Source(source)
		if err != nil {
			return fmt.Errorf("%w in\n%s", err, source)
		}
		refuter, targets := refute.New(p.Program), map[fl.Name]refute.Target{}
		for _, l := range p.Program.Lemmas {
			targets[l.Name] = refuter.Lemma(l)
		}
		for _, proc := range p.Program.Procs {
			if proc.Name.Local != "cut" {
				targets[proc.Name] = refuter.Proc(proc.Name)
			}
		}
		names, err := proveBlindly(t.Context(), p.Program, "", slices.Collect(maps.Keys(targets))...)
		if err != nil {
			return fmt.Errorf("%w in\n%s", err, source)
		}
		for name, target := range targets {
			switch found, passed := target.Quick(), slices.Contains(names, name); {
			case passed && found != nil:
				t.Errorf("false proof of %s: %s\n%s", name, found.Message, source)
			case passed:
				proved.Add(1)
			case found != nil:
				refuted.Add(1)
			default:
				open.Add(1)
			}
		}
		return nil
	}))
	t.Logf("%d theories, %d claims: %d proved, %d refuted", theories, proved.Load()+refuted.Load()+open.Load(), proved.Load(), refuted.Load())
	if proved.Load() < int64(theories) {
		t.Errorf("too few claims were proved for the test to bite")
	}
}
