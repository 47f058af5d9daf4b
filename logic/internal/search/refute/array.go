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

func (p *picture) slice(v value, l *concrete.Layout, path fl.Expr) string {
	u := use{window: p.window(v, l), layout: l, path: path}
	switch {
	case u.offset == 0:
		return "nil"
	case u.capacity == 0:
		return typeName(l) + "{}"
	}
	if whole := p.whole(u); whole != nil {
		return p.reslice(*whole, u.window)
	}
	spare := p.exact && u.capacity > u.length
	occupied := p.occupied(u.window, u.capacity)
	if spare && len(occupied) > 0 && occupied[len(occupied)-1] >= u.length {
		return fmt.Sprintf("%s[:%d]", p.sliceLiteral(u, u.capacity), u.length)
	}
	if spare {
		return fmt.Sprintf("%s with capacity %d", p.sliceLiteral(u, u.length), u.capacity)
	}
	return p.sliceLiteral(u, u.length)
}

func (p *picture) sliceLiteral(u use, n int64) string {
	occupied := p.occupied(u.window, n)
	switch {
	case n > maxListed && len(occupied) == 0:
		return fmt.Sprintf("make(%s, %d)", typeName(u.layout), n)
	case n > maxListed && occupied[len(occupied)-1] != n-1:
		occupied = append(occupied, n-1) // the last index gives a literal its length
	}
	return typeName(u.layout) + braces(n, occupied, func(i int64) string { return p.item(u, i) })
}

// reslice prints w as a slice of whole.
func (p *picture) reslice(whole use, w window) string {
	low := w.offset - whole.offset
	bounds := []string{fmt.Sprint(low), fmt.Sprint(low + w.length)}
	if low == 0 {
		bounds[0] = ""
	}
	if p.exact && low+w.capacity != whole.capacity {
		bounds = append(bounds, fmt.Sprint(low+w.capacity))
	} else if low+w.length == whole.length {
		bounds[1] = ""
	}
	text := strings.Join(bounds, ":")
	if text == ":" && whole.layout != nil && !whole.isPointer() {
		return whole.path.String()
	}
	return indexed(whole.path, text)
}

func (p *picture) pointer(v value, l *concrete.Layout, path fl.Expr) string {
	u := use{window: p.window(v, l), layout: l, path: path}
	member := ""
	if u.target.Tag != 0 {
		member = "." + u.target.Path
	}
	switch {
	case u.holder == 0:
		return "nil"
	case u.offset == 0:
		return "&" + p.holder(u.holder, path) + member
	}
	whole := p.whole(u)
	switch {
	case whole == nil && l.Spread != nil:
		return "&" + typeName(l.Spread) + p.elements(u, u.length)
	case whole == nil && member != "":
		return "&" + p.item(u, 0) + member
	case whole == nil && omitted(p.view.Element(u.holder, u.offset), u.elem):
		return "new(" + strings.TrimPrefix(typeName(l), "*") + ")"
	case whole == nil:
		return "new(" + p.item(u, 0) + ")"
	case whole.isPointer() && whole.window == u.window:
		return whole.path.String()
	case l.Spread != nil && whole.layout == nil && whole.length == u.length:
		return "&" + whole.path.String()
	case l.Spread != nil:
		return "(" + typeName(l) + ")(" + indexed(whole.path, fmt.Sprint(u.offset-whole.offset, ":")) + ")"
	}
	return "&" + indexed(whole.path, u.offset-whole.offset) + member
}

// occupied returns the indexes below n at which w has an element other than zero.
func (p *picture) occupied(w window, n int64) (indexes []int64) {
	for _, position := range p.view.Positions(w.holder) {
		if i := position - w.offset; 0 <= i && i < n && p.view.Element(w.holder, position) != (value{}) {
			indexes = append(indexes, i)
		}
	}
	return indexes
}

func (p *picture) elements(u use, n int64) string {
	return braces(n, p.occupied(u.window, n), func(i int64) string { return p.item(u, i) })
}

// item prints the element of u with index i.
func (p *picture) item(u use, i int64) string {
	name := indexed(u.path, i)
	if u.isPointer() && u.layout.Spread == nil {
		name = "*" + u.path.String()
		if u.elem.Kind == fl.Ref || u.target.Tag != 0 {
			name = "(" + name + ")"
		}
	}
	holder, offset := p.m.Constant(u.holder.Value(), fl.Sort{Kind: fl.Ref}), fl.Expr(fl.Num(u.offset))
	if u.layout != nil {
		holder = fl.Unpack{Shape: u.layout.Shape, X: u.path, Index: fl.Holder, Sort: holder.Type()}
		offset = fl.Unpack{Shape: u.layout.Shape, X: u.path, Index: fl.Offset, Sort: offset.Type()}
	}
	code := fl.Spot{X: holder, Field: fl.AnyClass.Elements(), Index: fl.Binary{Op: fl.Add, X: offset, Y: fl.Num(i)}}
	v := p.view.Element(u.holder, u.offset+i)
	sort := p.shownAs(elementSlot(u.holder, p.m.TypeOf(u.holder), u.offset), v, u.elem)
	return p.value(v, p.spelt(name, code, sort))
}
