package generate

import (
	"fmt"
	"math/rand/v2"
	"strings"
)

// A Round is a function that loops or recurses, and may never end. Its state is two bytes and a
// cursor in a short list or ring that it does not change. So a run that takes more steps than
// there are states has repeated one, and the compiled function can tell for certain.
type Round struct {
	Name string
	Ring bool   // it gets a ring, and not a list
	body string // with $tick at each step, and $self for its name
}

// RoundPrelude declares what a [Round] needs.
const RoundPrelude = `
type Node struct{ next *Node }

func next(x *Node) *Node {
	if x == nil {
		return nil
	}
	return x.next
}

//@def List(x *Node) bool = x == nil || own(x) ** List(x.next)
//@def Seg(x, y *Node) bool = x == y || own(x) ** Seg(x.next, y)
//@def Ring(x *Node) bool = own(x) ** Seg(x.next, x)
`

// The skeletons of a body, and what fills their holes. Most tests come with a step that
// seems to near their end, so that many functions do end and others only just fail to.
var (
	skeletons = []string{
		"for $test {\n$tick$step\n}",
		"for $test {\n$tick$step\n$any\n}",
		"for ; $test; $step {\n$tickif $cond {\ncontinue\n}\n$any\n}",
		"for $test {\n$tickif $cond {\n$step\n} else {\n$any\n}\n}",
		"for {\n$tickif !($test) {\nbreak\n}\n$step\n}",
		"for $test {\n$tickfor $cond {\n$tick$any\n}\n$step\n}",
		"for range 2 {\nfor $test {\n$tick$step\n}\n$any\n}",
		"outer:\nfor $test {\n$tickfor range 2 {\nif $cond {\ncontinue outer\n}\n}\n$step\n}",
		"again:\n$tickif $test {\n$step\ngoto again\n}",
		"for more := true; more; more = $test {\n$tick$step\n}",
		"func() {\nfor $test {\n$tick$step\n}\n}()",
		"$tickif $test {\n$step\n$self(x, a, b)\n}",
		"$tickif $test {\nif $cond {\n$step\n} else {\n$any\n}\n$self(x, a, b)\n}",
	}
	progress = [][2]string{
		{"a > 0", "a--"}, {"a < b", "a++"}, {"a <= b", "a++"}, {"a < b", "b--"}, {"a != b", "a++"}, {"a < b", "a += 2"},
		{"a >= 1", "a /= 2"}, {"b != 0", "b >>= 1"}, {"b != 0", "b /= 2"}, {"a < b", "b = a + (b-a)/2"}, {"a < b", "a = (a + b) / 2"},
		{"a >= b", "a--"}, {"a < 100", "a *= 2"}, {"a > b", "a -= b"}, {"a > 0", "a, b = b, a-1"},
	}
	walks = [][2]string{{"x != nil", "x = next(x)"}, {"x != nil && x.next != x", "x = next(x)"}, {"x != nil && a > 0", "x, a = next(x), a-1"}}
)

// WriteRound makes up a function.
func WriteRound(r *rand.Rand, name string) Round {
	round := Round{Name: name, Ring: r.IntN(4) == 0}
	pair := pick(r, progress...)
	if r.IntN(4) == 0 {
		pair = pick(r, walks...)
	} else if r.IntN(4) == 0 {
		pair[1] = pick(r, progress...)[1]
	}
	other := pick(r, progress...)
	round.body = strings.NewReplacer("$test", pair[0], "$step", pair[1], "$cond", other[0], "$any", other[1]).Replace(pick(r, skeletons...))
	round.body = fmt.Sprintf("(x *Node, a, b %s) {\n%s\n}\n", pick(r, "int8", "uint8"), round.body)
	return round
}

// Source returns the function as flvet gets it.
func (f Round) Source() string {
	shape := map[bool]string{false: "List", true: "Ring"}[f.Ring]
	return fmt.Sprintf("\n//@pre %s(x)\n//@terminates\n%s", shape, f.declaration(""))
}

func (f Round) declaration(tick string) string {
	return "func " + f.Name + strings.NewReplacer("$tick", tick, "$self", f.Name).Replace(f.body)
}

// A Start is an input of a [Round].
type Start struct{ Nodes, A, B int }

// RoundHarness returns a program that prints a line for each function: the name, and the
// index of the first of its starts on which it never ends, if there is one.
func RoundHarness(rounds []Round, starts [][]Start) string {
	var src, calls strings.Builder
	for i, f := range rounds {
		src.WriteString("\n" + f.declaration("tick()\n"))
		fmt.Fprintf(&calls, "try(%q, %s, %t, []Start{", f.Name, f.Name, f.Ring)
		for _, s := range starts[i] {
			fmt.Fprintf(&calls, "{%d, %d, %d},", s.Nodes, s.A, s.B)
		}
		calls.WriteString("})\n")
	}
	return "package main\n" + RoundPrelude + roundRunner + src.String() + "\nfunc main() {\n" + calls.String() + "}\n"
}

const roundRunner = `
type Start struct{ Nodes, A, B int }

var fuel int

type spent struct{}

func tick() {
	if fuel--; fuel < 0 {
		panic(spent{})
	}
}

func try[T int8 | uint8](name string, f func(*Node, T, T), ring bool, starts []Start) {
	print(name)
	for i, s := range starts {
		var first, last *Node
		for range s.Nodes {
			if first = (&Node{first}); last == nil {
				last = first
			}
		}
		if ring {
			last.next = first
		}
		// The values of a and b, the places of the cursor, and two places in the code.
		fuel = 2 * (s.Nodes + 1) << 16
		func() {
			defer func() {
				if r := recover(); r == (spent{}) {
					print(" ", i)
				} else if r != nil {
					panic(r)
				}
			}()
			f(first, T(s.A), T(s.B))
		}()
		if fuel < 0 {
			break
		}
	}
	println()
}
`
