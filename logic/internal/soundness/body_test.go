package soundness

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
)

const signature = "(a, b *Node, c *Box[int8], i int8, j uint8, k int) (ret int)"

// invariantMark stands where a contract may add to a loop's invariant.
const invariantMark = "/*more*/"

var (
	intTypes = []string{"int8", "int8", "uint8", "uint32", "int"}
	fields   = map[string][]string{"int8": {"tiny", "tiny", "pair.lo"}, "uint8": {"pair.hi"}, "uint32": {"wide"}, "int": {"key"}}
	locals   = map[string][]string{"int8": {"i", "c.val"}, "uint8": {"j"}, "int": {"k", "ret"}}
	literals = map[string][]string{
		"int8": {"1", "2", "-1", "-3", "100", "127", "-128"}, "uint8": {"1", "2", "7", "128", "255"},
		"uint32": {"1", "3", "65536", "4294967295"}, "int": {"1", "2", "-1", "-7", "256", "9223372036854775807"},
	}
)

// A writer makes up the body of a function, over the harness's prelude.
type writer struct {
	*rand.Rand
	shape    shape
	pointers []string // the expressions that may be dereferenced
	inLoop   bool
	relinked bool // a next field may have changed, so a traversal might not end
}

func body(r *rand.Rand, s shape) string {
	w := &writer{Rand: r, shape: s, pointers: s.pointers}
	return "{\n" + w.block(1+r.IntN(4), 2) + "return ret + int(" + w.expr(pick(r, intTypes...), 1) + ")\n}\n"
}

func (w *writer) pointer() string { return pick(w.Rand, w.pointers...) }

func (w *writer) place(t string) string {
	if len(locals[t]) > 0 && w.IntN(3) == 0 {
		return pick(w.Rand, locals[t]...)
	}
	return w.pointer() + "." + pick(w.Rand, fields[t]...)
}

// expr never returns a constant, which could overflow at compile time.
func (w *writer) expr(t string, depth int) string {
	if depth == 0 {
		return w.place(t)
	}
	x := w.expr(t, w.IntN(depth))
	switch w.IntN(14) {
	case 0, 1, 2:
		return fmt.Sprintf("(%s %s %s)", x, pick(w.Rand, "+", "-"), w.operand(t, depth-1))
	case 3:
		return fmt.Sprintf("(%s %s %s)", x, pick(w.Rand, "*", "/", "%"), w.operand(t, 0))
	case 4:
		return fmt.Sprintf("(%s %s %s)", x, pick(w.Rand, "&", "|", "^", "&^"), w.operand(t, 0))
	case 5:
		return fmt.Sprintf("(%s %s %s)", x, pick(w.Rand, "<<", ">>"), pick(w.Rand, "1", "3", "7", "9", "j", "i"))
	case 6:
		return "(" + pick(w.Rand, "-", "^") + x + ")"
	case 7, 8:
		return t + "(" + w.expr(pick(w.Rand, intTypes...), depth-1) + ")"
	case 9:
		return fmt.Sprintf("%s(%s, %s)", pick(w.Rand, "min", "max", "Larger"), x, w.operand(t, 0))
	case 10:
		return fmt.Sprintf("choose(%s, %s, %s)", w.condition(0), x, w.operand(t, 0))
	case 11:
		return t + "(" + pick(w.Rand, "bump("+w.pointer()+")", "c.Swap("+w.place("int8")+")") + ")"
	}
	return x
}

func (w *writer) operand(t string, depth int) string {
	if w.IntN(2) == 0 {
		return pick(w.Rand, literals[t]...)
	}
	return w.expr(t, depth)
}

func (w *writer) condition(depth int) string {
	t := pick(w.Rand, intTypes...)
	switch n := w.IntN(6); {
	case n == 0:
		return w.pointer() + pick(w.Rand, " == ", " != ") + pick(w.Rand, "b", "a.next", "nil")
	case n == 1 && depth > 0:
		return "(" + w.condition(depth-1) + pick(w.Rand, " && ", " || ") + w.condition(depth-1) + ")"
	}
	return w.expr(t, depth) + pick(w.Rand, " < ", " <= ", " == ", " != ", " > ") + w.operand(t, 0)
}

func (w *writer) block(n, depth int) string {
	var b strings.Builder
	for range n {
		if depth > 0 && w.IntN(3) == 0 {
			b.WriteString(w.compound(depth-1) + "\n")
		} else {
			b.WriteString(w.simple() + "\n")
		}
	}
	return b.String()
}

func (w *writer) simple() string {
	t, p, q := pick(w.Rand, intTypes...), w.pointer(), w.pointer()
	switch n := w.IntN(14); {
	case n == 0:
		return w.place(t) + pick(w.Rand, "++", "--")
	case n == 1:
		return w.place(t) + pick(w.Rand, " += ", " -= ") + w.operand(t, 1)
	case n == 2:
		return fmt.Sprintf("%s, %s = %s, %s", w.place(t), w.place(t), w.expr(t, 1), w.operand(t, 0))
	case n == 3:
		return pick(w.Rand, p+".pair = "+q+".pair", p+".pair = "+q+".pair.flipped()", p+".pair.clear()")
	case n == 4:
		return "Set(" + p + ", " + w.operand("int8", 1) + ")"
	case n == 5:
		return fmt.Sprintf("{\nv := *%s\nv.tiny++\n%s\n%s.tiny = v.%s\n}", p, w.simple(), q, pick(w.Rand, fields["int8"]...))
	case n == 6 && w.shape.list && !w.relinked:
		return "Wipe(" + pick(w.Rand, "a", "a.next") + ")"
	case n <= 8 && !w.inLoop:
		w.relinked = true
		return pick(w.Rand, p+".next = "+q, p+".next = nil", "*"+p+" = *"+q, "a, b = b, a", "a, a.next = b, a",
			p+".next, "+q+".next = "+q+".next, "+p+".next",
			fmt.Sprintf("%s.next = &Node{next: %s.next, tiny: %s}", p, q, w.operand("int8", 1)))
	}
	return w.place(t) + " = " + w.operand(t, 2)
}

func (w *writer) compound(depth int) string {
	switch n := w.IntN(7); {
	case n == 0 && w.inLoop:
		return "if " + w.condition(0) + " {\n" + pick(w.Rand, "break", "continue", "return ret") + "\n}"
	case n == 0:
		return "if " + w.condition(1) + " {\nreturn " + w.operand("int", 1) + "\n}"
	case n <= 2 && w.shape.list && !w.relinked && !w.inLoop:
		return w.loop("List(p) && "+w.shape.text, "p := a; p != nil; p = p.next", append(slices.Clip(w.pointers), "p", "p"), depth)
	case n <= 3:
		return w.loop(w.shape.text, pick(w.Rand, "range 2", "range j % 3", "n := 0; n < 3; n++"), w.pointers, depth)
	}
	return "if " + w.condition(1) + " {\n" + w.block(1, depth) + "} else {\n" + w.block(w.IntN(2), depth) + "}"
}

func (w *writer) loop(inv, header string, pointers []string, depth int) string {
	inner := *w
	inner.pointers, inner.inLoop = pointers, true
	return fmt.Sprintf("//@inv own(c) && %s%s\nfor %s {\n%s}", inv, invariantMark, header, inner.block(1+w.IntN(2), depth))
}
