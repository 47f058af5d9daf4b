package refute

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/concrete"
)

// A field or an element of a generic type holds a code. Where the parameters' types tell
// the type argument, a picture shows the string, the boolean or the node that it stands for.

// The names of the slots of a map.
const (
	keySlot   = "[key]"
	valueSlot = "[value]"
)

// instanceSort returns the sort by which the codes of type t are best shown, if any.
func (c *typeChecker) instanceSort(t fl.Type) (fl.Sort, bool) {
	switch c.underlying(t).Name {
	case "string":
		return fl.Sort{Kind: fl.Int, Domain: fl.String}, true
	case "bool":
		return fl.Sort{Kind: fl.Bool}, true
	case "*":
		target := c.resolve(c.elem(t)).Name
		for _, node := range c.in.program.Types() {
			if node.Name.Pkg+"."+node.Name.Local == target {
				return fl.Sort{Kind: fl.Ref, Node: node.Name}, true
			}
		}
	}
	return fl.Sort{}, false
}

// held notes that v, of sort s and type t, lies in a slot, and follows it.
func (c *typeChecker) held(at slot, v value, s fl.Sort, t fl.Type) {
	c.value(v, s, t)
	instance, ok := c.instanceSort(t)
	if !ok || s.Kind != fl.Int || s.Domain != fl.Generic {
		return
	}
	c.in.instances[at] = instance
	if instance.Domain == fl.String && !v.Packed() && !v.N.Less(integer{}) {
		c.in.codes = append(c.in.codes, v.N)
	}
	for i, n := range c.in.Nodes {
		if r := concrete.Ref(i + 1); v == r.Value() && n.Type.Name == instance.Node {
			c.node(r, c.elem(t))
		}
	}
}

// shownAs returns the sort by which to show v, of sort s, in a slot.
func (p *picture) shownAs(at slot, v value, s fl.Sort) fl.Sort {
	instance, fits := p.in.instances[at]
	switch {
	case !fits || s.Domain != fl.Generic || v.Packed():
		return s
	case instance.Kind == fl.Bool:
		fits = v.True() || v.False()
	case instance.Kind == fl.Ref:
		t := p.m.TypeOf(v.Ref())
		fits = v == value{} || t != nil && t.Name == instance.Node
	default:
		_, fits = p.in.texts[v.N]
	}
	if fits {
		return instance
	}
	return s
}

// elementSlot returns the slot of the element of r at a position.
func elementSlot(r concrete.Ref, t *concrete.Type, position int64) slot {
	return slot{r, arrayAt(t, position).Name}
}

// fitDepth is how far into a layout its fit is checked.
const fitDepth = 3

// fits reports whether sort s can be that of type t. The layout of a type parameter's
// value may have been a guess.
func (c *typeChecker) fits(s fl.Sort, t fl.Type, depth int) bool {
	t = c.underlying(t)
	l := c.in.program.Layout(s.Layout)
	switch {
	case depth == 0 || t.Name == "" || s.Domain == fl.Generic:
		return true
	case l == nil && s.Kind == fl.Ref:
		return t.Name == "*"
	case l == nil && s.Domain == fl.Opaque:
		return true
	case l == nil:
		return t.Name == s.String() || slices.Contains(otherIntegers[s.Domain], t.Name)
	case l.Shape.Form != fl.RecordForm:
		return t.Name != "struct" && len(t.Args) > 0 && c.fits(l.Elem.Sort, c.elem(t), depth-1)
	}
	for i, m := range l.Members {
		named := i < len(t.Fields) && (isBlank(m) || t.Fields[i] == m.Name)
		if !named || !c.fits(m.Sort, t.Args[i], depth-1) {
			return false
		}
	}
	return true
}

// otherIntegers lists the types that a domain can stand for, besides the one that it prints as.
var otherIntegers = map[fl.Domain][]string{
	fl.Int32: {"int"}, fl.Int64: {"int64"}, fl.Uint32: {"uint", "uintptr"}, fl.Uint64: {"uint", "uintptr"},
}
