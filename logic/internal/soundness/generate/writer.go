package generate

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
)

// invariantMark stands where a contract puts a loop's invariant.
const invariantMark = "/*invariant*/"

var (
	intTypes = []string{"int8", "int8", "uint8", "uint32", "int"}
	locals   = map[string][]string{"int8": {"i", "c.val"}, "uint8": {"j"}, "int": {"k", "ret"}}
	literals = map[string][]string{
		"int8": {"1", "2", "-1", "-3", "100", "127", "-128"}, "uint8": {"1", "2", "7", "128", "255"},
		"uint32": {"1", "3", "65536", "4294967295"}, "int": {"1", "2", "-1", "-7", "256", "9223372036854775807"},
	}
	words = []string{`""`, `"a"`, `"ab"`, `"b"`, `"é"`, `"\xff"`}

	holes = regexp.MustCompile(`\$\w+|\$\[[^]]*\]`)
)

// A writer makes up the body of a function.
type writer struct {
	*rand.Rand
	*Function
	pointers []string // the nodes that may be dereferenced
	inLoop   bool
	relinked bool // a next field may have changed, so a traversal might not end
	labels   int
	form     string // that the focus must take, if any
}

// A site is one use of a form.
type site struct {
	typ   string // of its integers
	depth int    // how deeply constructs may nest in its holes
	label string
}

// use writes one of the forms of c.
func (w *writer) use(c *Construct, typ string, depth int) string {
	w.add(c, w.Rand)
	w.relinked = w.relinked || c.relinks
	w.labels++
	form := pick(w.Rand, c.forms...)
	if c == w.Focus && w.form != "" {
		form = w.form
	}
	return w.expand(form, site{typ, depth, fmt.Sprint("L", w.labels)})
}

func (w *writer) expand(form string, at site) string {
	return holes.ReplaceAllStringFunc(form, func(hole string) string { return w.fill(hole[1:], at) })
}

// fill returns the text for a hole.
func (w *writer) fill(hole string, at site) string {
	if options, ok := strings.CutPrefix(hole, "["); ok { // $[+ -] is one of the words
		return pick(w.Rand, strings.Fields(strings.TrimSuffix(options, "]"))...)
	}
	switch hole {
	case "T": // the integer type of the site
		return at.typ
	case "place": // a variable or field of that type
		return w.place(at.typ)
	case "x": // an expression of that type, never a constant, which could overflow at compile time
		return w.integer(at.typ, at.depth)
	case "y": // the same, or a constant other than zero
		if w.IntN(2) == 0 {
			return pick(w.Rand, literals[at.typ]...)
		}
		return w.integer(at.typ, at.depth)
	case "int8", "uint8", "uint32", "int": // an expression of the named type
		return w.integer(hole, at.depth)
	case "any": // or of any of them
		return w.integer(pick(w.Rand, intTypes...), at.depth)
	case "small": // an int from 0 to 3
		return "int(" + w.integer("uint8", at.depth) + " % 4)"
	case "key": // the same as an int8
		return "int8(" + w.integer("uint8", at.depth) + " % 4)"
	case "string":
		return fmt.Sprintf("choose(%s, %s, %s)", w.condition(0), pick(w.Rand, words...), pick(w.Rand, words...))
	case "p": // a pointer to a Node
		return pick(w.Rand, w.pointers...)
	case "cond":
		return w.condition(at.depth)
	case "block": // statements, each with its newline
		return w.block(at.depth)
	case "body": // those of a loop
		return w.loopBody(at.depth)
	case "visit": // those of a loop whose cursor is p
		return w.loopBody(at.depth, "p", "p")
	case "inv": // the line above a loop with such a body
		return "//@inv " + invariantMark
	case "label":
		return at.label
	}
	panic("generate: unknown hole $" + hole)
}

// choose picks a construct of kind k that may stand here.
func (w *writer) choose(k kind) (chosen *Construct) {
	total := 0
	for _, c := range Constructs {
		misplaced := c.relinks && w.inLoop || c.onList && (!w.shape.list || w.relinked)
		if c.kind != k || misplaced || c.weight() == 0 {
			continue
		}
		total += c.weight()
		if w.IntN(total) < c.weight() {
			chosen = c
		}
	}
	return chosen
}

func (w *writer) place(typ string) string {
	if len(locals[typ]) > 0 && w.IntN(3) == 0 {
		return pick(w.Rand, locals[typ]...)
	}
	fields := slices.DeleteFunc(slices.Clone(layouts["Node"]), func(f variable) bool { return f.typ != typ })
	return pick(w.Rand, w.pointers...) + "." + pick(w.Rand, fields...).name
}

func (w *writer) integer(typ string, depth int) string {
	if depth == 0 || w.IntN(2) == 0 {
		return w.place(typ)
	}
	return w.use(w.choose(integer), typ, depth-1)
}

func (w *writer) condition(depth int) string {
	typ := pick(w.Rand, intTypes...)
	if depth == 0 {
		return w.expand("($x $[< <= != >] $y)", site{typ: typ})
	}
	return w.use(w.choose(condition), typ, depth-1)
}

func (w *writer) block(depth int) string {
	typ := pick(w.Rand, intTypes...)
	if depth == 0 {
		return w.expand("$place $[= += -=] $y\n", site{typ: typ})
	}
	return w.statement(w.choose(statement), depth-1)
}

// statement writes c in a scope of its own, with its value, if any, added to ret.
func (w *writer) statement(c *Construct, depth int) string {
	if c.kind == annotation {
		w.add(c, w.Rand)
		return w.block(depth)
	}
	text := w.use(c, pick(w.Rand, intTypes...), depth)
	switch c.kind {
	case integer:
		return "ret += int(" + text + ")\n"
	case condition:
		return "if " + text + " {\nret++\n}\n"
	default:
		return "{\n" + text + "\n}\n"
	}
}

func (w *writer) loopBody(depth int, cursors ...string) string {
	outerPointers, outerInLoop := w.pointers, w.inLoop
	w.pointers = slices.Concat(w.pointers, cursors)
	w.inLoop = true
	text := w.block(depth)
	w.pointers, w.inLoop = outerPointers, outerInLoop
	return text
}

func pick[T any](r *rand.Rand, options ...T) T { return options[r.IntN(len(options))] }
