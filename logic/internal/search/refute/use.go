package refute

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/concrete"
)

// A use is a slice, a pointer or an array field, with the path that leads to it.
type use struct {
	window
	layout  *concrete.Layout // nil for a field
	path    fl.Expr
	printed bool
}

// arrays holds what a picture knows of the arrays that are nodes of their own.
type arrays struct {
	names map[concrete.Ref]*use // the use that prints each, and in whose terms the others do
	uses  []use
}

func (u use) isPointer() bool { return u.layout != nil && u.layout.Shape.Form == fl.PointerForm }

// rename finds a better name for each array that its first use does not cover: a slice
// that does, or else a new variable. Each array is then yet to be printed.
func (a *arrays) rename() {
	made := 0
	for _, r := range slices.Sorted(maps.Keys(a.names)) {
		first := a.names[r]
		first.printed = false
		whole := first.window
		for _, u := range a.uses {
			if u.holder == r {
				end := max(whole.offset+whole.capacity, u.offset+u.capacity)
				whole.offset = min(whole.offset, u.offset)
				whole.capacity = end - whole.offset
			}
		}
		i := slices.IndexFunc(a.uses, func(u use) bool { return u.holder == r && !u.isPointer() && u.covers(whole) })
		switch {
		case i >= 0:
			a.names[r] = new(a.uses[i])
		case !first.covers(whole) || slices.ContainsFunc(a.uses, func(u use) bool { return u.holder == r && u.target.Tag != 0 }):
			made++
			whole.length = whole.capacity
			a.names[r] = &use{window: whole, path: fl.Var{Name: fmt.Sprint("array", made)}}
		}
	}
}

// leftOver prints the arrays that have a name, but have not been printed under it.
func (p *picture) leftOver() (texts []string) {
	for _, r := range slices.Sorted(maps.Keys(p.names)) {
		if u := p.names[r]; !u.printed {
			u.printed = true
			texts = append(texts, fmt.Sprintf("%s = [%d]%s%s", u.path, u.capacity, unqualified(u.elem.String()), p.elements(*u, u.capacity)))
		}
	}
	return texts
}

// field returns the array field a of r, which has a path.
func (p *picture) field(r concrete.Ref, a fl.Array) use {
	name := fl.Read{X: p.paths[r], Field: fl.Field{Name: a.Name}}.String()
	w := window{holder: r, offset: a.Start, length: a.Len, capacity: a.Len, elem: a.Elem}
	return use{window: w, path: fl.Var{Name: name}}
}

// holder returns the words for the struct r that path leads into.
func (p *picture) holder(r concrete.Ref, path fl.Expr) string {
	switch {
	case p.namer != nil:
		return strings.TrimPrefix(p.namer(r), "&")
	case p.paths[r] != nil:
		return strings.TrimPrefix(p.paths[r].String(), "&")
	}
	sort := fl.Sort{Kind: fl.Ref, Node: p.m.TypeOf(r).Name}
	p.name(r, p.spelt("(the node of "+path.String()+")", p.m.Constant(r.Value(), sort), sort))
	return p.expand(r)
}

// whole returns the use in whose terms u is printed, or nil if u is to print the array.
func (p *picture) whole(u use) *use {
	t := p.m.TypeOf(u.holder)
	for _, a := range t.Arrays {
		w := window{holder: u.holder, offset: a.Start, length: a.Len, capacity: a.Len}
		if w.covers(u.window) {
			return &use{window: w, path: fl.Var{Name: p.holder(u.holder, u.path) + "." + a.Name}}
		}
	}
	p.uses = append(p.uses, u)
	if p.names[u.holder] == nil {
		p.names[u.holder] = &u
	}
	name := p.names[u.holder]
	if name.printed || name.path.String() != u.path.String() {
		return name
	}
	name.printed = true
	return nil
}
