package refute

import (
	"slices"
	"strings"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/concrete"
)

// box makes up an interface that holds the type of p's layout, or gives the tag of a type argument.
func (o *oracle) box(p *concrete.Place) value {
	l := p.Layout
	tag := o.machine.Tag(l.Box.Tag)
	if p.Sort.IsTypeTag() {
		return tag
	}
	members := []value{fl.BoxType: tag, fl.BoxValue: o.Input(l.Elem)}
	return o.machine.Pack(concrete.Compound{Shape: l.Shape, Sort: p.Sort, Members: members})
}

// boxOf returns the type that the interface v holds, or nil if v is something else.
func (in *sample) boxOf(v value) *fl.Box {
	if !v.Packed() {
		return nil
	}
	l := in.program.Layout(in.Compounds[v.Int64()].Sort.Layout)
	if l == nil {
		return nil
	}
	return l.Box
}

// admits reports whether a place of type t can hold an interface with box in it.
func (c *typeChecker) admits(t fl.Type, box *fl.Box) bool {
	t = c.underlying(t)
	if t.Param > 0 {
		return false // the search takes int for it
	}
	lacks := func(method string) bool { return !slices.Contains(box.Methods, method) }
	return isAny(t) || t.Name == "interface" && !slices.ContainsFunc(t.Fields, lacks)
}

// box prints an interface as a conversion of what it holds: int(3), or (*step)(nil).
func (p *picture) box(v value, l *concrete.Layout, path fl.Expr) string {
	if !v.Packed() {
		return "nil"
	}
	name := unqualified(l.Box.Type)
	held := p.members(v, l)[fl.BoxValue]
	code := fl.Unpack{Shape: l.Shape, X: path, Index: fl.BoxValue, Sort: codeSort}
	text := p.value(held.value, p.spelt(selectee(path)+".("+name+")", code, held.sort))
	switch {
	case strings.HasPrefix(text, name+"{"), name == "string", name == "bool":
		return text
	case strings.HasPrefix(name, "*"), strings.HasPrefix(name, "["):
		name = "(" + name + ")"
	}
	return name + "(" + text + ")"
}

// boxSort returns the sort of c by its tag if it is an interface, and otherwise s. Generic
// code makes a box without knowing which type it is for.
func (d dissector) boxSort(c concrete.Compound, s fl.Sort) fl.Sort {
	for _, name := range d.in.program.Boxes() {
		if c.Shape == fl.BoxShape && d.m.IsTag(c.Members[fl.BoxType], d.in.program.Layout(name).Box.Tag) {
			s.Layout = name
		}
	}
	return s
}
