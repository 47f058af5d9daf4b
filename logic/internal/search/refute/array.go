package refute

import (
	"fmt"
	"strings"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/concrete"
)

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
