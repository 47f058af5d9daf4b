package concrete

import (
	"cmp"
	"slices"

	"github.com/flvet/flvet/logic/fl"
)

// A Type is a node type. Each sort of element has its own type of [fl.ArrayNode], and
// each pair of key and value its own [fl.MapNode], but only for the nodes of an input.
type Type struct {
	fl.Node
	Places []*Place // the fields and then the parts; a map has just one, its entries
	Elems  []*Place // one for each of the Arrays; an ArrayNode has just one

	attached []member // the parts that are read and freed with it
	contents contents
}

// contents tells apart the types of storage nodes.
type contents struct {
	node      fl.Name
	key, elem fl.Sort
}

// A Place is what holds one value of an input: a parameter, a field, a part, an
// element, or a member of any of those.
type Place struct {
	Name   string
	Sort   fl.Sort
	Target *Type // what a reference points to
	Part   bool
	Layout *Layout // of a compound value, a map or a collection
}

// A Layout is a compiled [fl.Layout]. That of a set, bag or sequence has only Elem.
type Layout struct {
	*fl.Layout
	Key, Elem *Place
	Members   []*Place
	Holder    *Type // the storage node behind a slice, a pointer or a map
	// Spread is the layout of the array that a pointer leads to. Its elements lie one by
	// one in the holder.
	Spread *Layout
}

// A member locates a field or part in its node.
type member struct {
	owner *Type
	index int
}

func (t *Type) hasElements() bool { return t.Name == fl.ArrayNode || len(t.Arrays) > 0 }

// ElemAt returns the place of the element at a position, or nil if there is none.
func (t *Type) ElemAt(position int64) *Place {
	if t.Name == fl.ArrayNode && len(t.Elems) > 0 {
		return t.Elems[0]
	}
	for i, a := range t.Arrays {
		if a.Start <= position && position-a.Start < a.Len {
			return t.Elems[i]
		}
	}
	return nil
}

// Type returns the named node type, or nil if there is none.
func (p *Program) Type(name fl.Name) *Type { return p.types[name] }

// Types returns the declared node types, in order.
func (p *Program) Types() []*Type { return p.declared }

// Counterpart returns the type that stands for t, which is of another compilation.
func (p *Program) Counterpart(t *Type) *Type {
	if same := p.holders[t.contents]; same != nil {
		return same
	}
	return p.types[t.Name]
}

// ArrayOf returns the type of the arrays of an input that have elements of sort s, or
// nil if there is none.
func (p *Program) ArrayOf(s fl.Sort) *Type { return p.holders[contents{node: fl.ArrayNode, elem: s}] }

// Layout returns the named layout, or nil if there is none.
func (p *Program) Layout(name string) *Layout { return p.layouts[name] }

// Place returns a place for values of sort s.
func (p *Program) Place(name string, s fl.Sort) *Place {
	place := &Place{Name: name, Sort: s, Target: p.types[s.Node], Layout: p.layouts[s.Layout]}
	switch {
	case s.Kind == fl.Dict && place.Layout == nil:
		code := fl.Sort{Kind: fl.Int, Domain: fl.Generic}
		place.Layout = &Layout{Key: p.Place(name, s.Element()), Elem: p.Place(name, code)}
	case s.IsCollection() && s.Kind != fl.Dict:
		place.Layout = &Layout{Elem: p.Place(name, s.Element())}
	case s.Kind == fl.Ref && s.Node != fl.MapNode:
		place.Layout = nil
	case s.Kind == fl.Ref && place.Layout != nil:
		place.Target = place.Layout.Holder
	}
	return place
}

// loadTypes makes every type and layout before it fills in any, since they refer
// to each other.
func (p *Program) loadTypes(nodes []fl.Node, layouts []fl.Layout) {
	for _, n := range nodes {
		if !n.Name.IsStorage() {
			p.types[n.Name] = &Type{Node: n}
			p.declared = append(p.declared, p.types[n.Name])
		}
	}
	p.types[fl.ArrayNode] = &Type{Node: fl.Node{Name: fl.ArrayNode}}
	p.types[fl.MapNode] = &Type{Node: fl.Node{Name: fl.MapNode}, Places: []*Place{p.Place("", fl.AnyClass.Entries().Sort)}}
	for i, l := range layouts {
		p.layouts[l.Name] = &Layout{Layout: &layouts[i]}
		switch {
		case l.Box == nil:
			p.shapes[l.Shape] = append(p.shapes[l.Shape], l.Name)
		case l.Shape == fl.BoxShape:
			p.boxes = append(p.boxes, l.Name)
		}
	}
	for _, l := range p.layouts {
		target := p.layouts[l.Layout.Elem.Layout]
		if l.Shape.Form == fl.PointerForm && target != nil && target.Shape.Form == fl.ArrayForm {
			l.Spread = target
		}
		l.Holder = p.holder(cmp.Or(l.Spread, l).Layout)
	}
	for _, l := range layouts {
		p.fillLayout(p.layouts[l.Name])
	}
	for _, t := range p.declared {
		p.fillType(t)
	}
}

func (p *Program) holder(l *fl.Layout) *Type {
	c := contents{node: fl.ArrayNode, elem: l.Elem}
	if l.Shape.Form == fl.MapForm {
		c.node, c.key = fl.MapNode, l.Key
	}
	if p.holders[c] == nil {
		p.holders[c] = &Type{Node: fl.Node{Name: c.node}, contents: c}
	}
	return p.holders[c]
}

func (p *Program) fillLayout(l *Layout) {
	l.Key = p.Place("", l.Layout.Key)
	l.Elem = p.Place("", l.Layout.Elem)
	l.Members = nil
	for _, m := range l.Layout.Members {
		l.Members = append(l.Members, p.Place(m.Name, m.Sort))
	}
	if l.Shape.Form == fl.MapForm {
		l.Holder.Places = []*Place{p.Place("", fl.Sort{Kind: fl.Dict, Elem: fl.Int, Domain: l.Key.Sort.Domain, Layout: l.Name})}
	} else if l.Spread == nil {
		l.Holder.Elems = []*Place{l.Elem}
	}
}

func (p *Program) fillType(t *Type) {
	for _, f := range t.Fields {
		t.Places = append(t.Places, p.Place(f.Name, f.Sort))
	}
	for _, part := range t.Parts {
		if part.Attached {
			t.attached = append(t.attached, member{t, len(t.Places)})
			p.attaches = true
		}
		place := p.Place(part.Name, fl.Sort{Kind: fl.Ref, Node: part.Node})
		place.Part = true
		t.Places = append(t.Places, place)
	}
	for _, a := range t.Arrays {
		t.Elems = append(t.Elems, p.Place(a.Name, a.Elem))
	}
}

func (p *Program) member(owner fl.Name, name string) member {
	if t := p.types[owner]; t != nil {
		return member{t, slices.IndexFunc(t.Places, func(p *Place) bool { return p.Name == name })}
	}
	return member{index: -1}
}
