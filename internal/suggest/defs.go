package suggest

import (
	"fmt"
	"go/token"
	"go/types"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// Formulas are put together as the text of annotations, so that what is tried on the
// evaluator is just what is written. Until it is written, a text has these in it.
const (
	self  = "$"  // the container
	this  = "#"  // the node that a fact is about
	again = "‹›" // the definition whose body it is
)

// reference matches what stands for the name of a definition, which is chosen last.
var reference = regexp.MustCompile(`‹\d+›`)

// A definition is a def that a draft may have.
type definition struct {
	home   *container // it is written below this type
	base   string     // the name that it would like
	remark string
	text   string // all that follows the name
}

// define returns what stands for the name of a definition.
func (c *container) define(base, params, result, body, remark string) string {
	p := c.pkg
	text := fmt.Sprintf("%s(%s) %s = %s", c.typeParams(params), params, result, body)
	i := slices.IndexFunc(p.defs, func(d definition) bool { return d.text == text && d.base == base })
	if i < 0 {
		i = len(p.defs)
		p.defs = append(p.defs, definition{c, base, remark, text})
	}
	return fmt.Sprintf("‹%d›", i)
}

// defineOnSelf defines a function of the container.
func (c *container) defineOnSelf(base, result, body, remark string) string {
	name := c.variable()
	return c.define(base, name+" "+c.spelling, result, about(body, name), remark) + "(" + self + ")"
}

// about returns a formula with x for the container.
func about(formula, x string) string {
	formula = strings.ReplaceAll(formula, self+".", selectee(x)+".")
	return strings.ReplaceAll(formula, self, x)
}

// at returns a fact with x for its node.
func at(fact, x string) string {
	fact = strings.ReplaceAll(fact, this+".", selectee(x)+".")
	return strings.ReplaceAll(fact, this, x)
}

var word = regexp.MustCompile(`[\pL_][\pL\pN_]*`)

// typeParams declares those type parameters of c that the parameters of a definition need.
func (c *container) typeParams(params string) string {
	all := slices.Collect(c.named.TypeParams().TypeParams())
	words := word.FindAllString(params, -1)
	var needed []*types.TypeParam
	for n := -1; n < len(needed); { // a constraint may mention another
		n = len(needed)
		needed = filter(all, func(t *types.TypeParam) bool { return slices.Contains(words, t.Obj().Name()) })
		for _, t := range needed {
			words = append(words, word.FindAllString(c.pkg.spell(t.Constraint()), -1)...)
		}
	}
	var decls []string
	for i, t := range needed {
		decl := t.Obj().Name()
		if constraint := c.pkg.spell(t.Constraint()); i+1 == len(needed) || constraint != c.pkg.spell(needed[i+1].Constraint()) {
			decl += " " + constraint
		}
		decls = append(decls, decl)
	}
	if decls == nil {
		return ""
	}
	return "[" + strings.Join(decls, ", ") + "]"
}

// A glossary names the definitions that some formulas lead to.
type glossary struct {
	pkg   *pkg
	used  []int // by their indexes, each after those that it applies
	names map[int]string
	taken map[string]bool
}

func (p *pkg) newGlossary() *glossary {
	return &glossary{pkg: p, names: map[int]string{}, taken: map[string]bool{}}
}

// resolve returns a formula with the names of its definitions.
func (g *glossary) resolve(formula string) string {
	return reference.ReplaceAllStringFunc(formula, func(ref string) string {
		i, _ := strconv.Atoi(strings.Trim(ref, again)) // it matched
		if g.names[i] == "" {
			g.names[i] = g.choose(g.pkg.defs[i])
			g.resolve(g.pkg.defs[i].text)
			g.used = append(g.used, i)
		}
		return g.names[i]
	})
}

// text returns the annotation for a definition that is used, without its keyword.
func (g *glossary) text(i int) string {
	return g.names[i] + strings.ReplaceAll(g.resolve(g.pkg.defs[i].text), again, g.names[i])
}

// choose returns a name that means nothing else anywhere in the package.
func (g *glossary) choose(d definition) string {
	typeName := d.home.named.Obj().Name()
	long := d.base + strings.ToUpper(typeName[:1]) + typeName[1:]
	name := d.base
	if token.IsExported(name) && len(g.pkg.containers) > 1 {
		name = long
	}
	for n := 1; g.taken[name] || g.pkg.names[name]; n++ {
		name = long + when(n > 1, strconv.Itoa(n))
		if strings.HasSuffix(strings.ToLower(d.base), strings.ToLower(typeName)) {
			name = d.base + strconv.Itoa(n+1)
		}
	}
	g.taken[name] = true
	return name
}

// star joins formulas with **.
func star(operands ...string) string { return join(operands, " ** ", " || ", " ? ", " ==> ", " := ") }

// and joins formulas with &&.
func and(operands ...string) string {
	return join(operands, " && ", " || ", " ? ", " ==> ", " := ", " ** ")
}

// join leaves out empty operands, and brackets those that have a looser operator.
func join(operands []string, operator string, looser ...string) string {
	operands = filter(operands, func(x string) bool { return x != "" })
	for i, x := range operands {
		outer := outermost(x)
		if len(operands) > 1 && slices.ContainsFunc(looser, func(op string) bool { return strings.Contains(outer, op) }) {
			operands[i] = "(" + x + ")"
		}
	}
	return strings.Join(operands, operator)
}

// outermost blanks out what a formula has in brackets.
func outermost(formula string) string {
	out, depth := []byte(formula), 0
	for i, b := range out {
		if strings.IndexByte(")]}", b) >= 0 {
			depth--
		}
		if depth > 0 {
			out[i] = '_'
		}
		if strings.IndexByte("([{", b) >= 0 {
			depth++
		}
	}
	return string(out)
}

// apply spells a call, leaving out empty arguments.
func apply(name string, args ...string) string { return name + "(" + commas(args...) + ")" }

func commas(items ...string) string { return join(items, ", ") }

func own(x string) string { return apply("own", x) }

// when returns text if a condition holds, and otherwise nothing.
func when(condition bool, text string) string {
	if condition {
		return text
	}
	return ""
}
