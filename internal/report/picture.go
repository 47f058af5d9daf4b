package report

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/flvet/flvet/logic/fl"
)

// A picture is a heap as boxes and arrows, measured in pixels.
type picture struct {
	Title         string
	Scalars       []string // the variables that point to no box: "k = 3"
	Boxes         []*box
	Arrows        []*arrow
	Width, Height int
}

// A box is a node.
type box struct {
	Name, Type   string
	Variables    string // those that point to it
	Rows         []*row
	New, Unowned bool
	X, Y, W, H   int

	column, line int // its cell in the grid
	placed       bool
	selfLinks    int // its fields that could point to a box of its own type
}

// A row is a field or part of a node.
type row struct {
	Name, Value string
	Full        string // the value, if it was cut short
	Changed     bool
	Pointer     bool
	Y           int // from the top of the box

	target *box
	part   bool
}

// maxText bounds the characters of a name or value in a box.
const maxText = 24

func shorten(text string) string {
	if runes := []rune(text); len(runes) > maxText {
		return string(runes[:maxText-1]) + "…"
	}
	return text
}

// draw pictures a heap. If there is an earlier one, it marks the differences.
func draw(title string, types []fl.Node, heap []fl.Object, earlier *[]fl.Object, variables []fl.Binding, ownership bool) *picture {
	p := &picture{Title: title}
	for i, o := range heap {
		p.Boxes = append(p.Boxes, &box{
			Name: fmt.Sprint("n", i+1), Type: shorten(o.Node.Local),
			New: earlier != nil && i >= len(*earlier), Unowned: ownership && !o.Owned,
		})
	}
	for i, o := range heap {
		b, layout := p.Boxes[i], types[slices.IndexFunc(types, func(n fl.Node) bool { return n.Name == o.Node })]
		for j, v := range o.Fields {
			r := &row{Name: shorten(layout.Fields[j].Name), target: p.box(v.Ref)}
			if r.Pointer = r.target != nil; !r.Pointer {
				r.Full, r.Value = show(v), shorten(show(v))
			}
			if v.Sort.Node == o.Node {
				b.selfLinks++
			}
			r.Changed = earlier != nil && !b.New && show((*earlier)[i].Fields[j]) != show(v)
			b.Rows = append(b.Rows, r)
		}
		for j, ref := range o.Parts {
			b.Rows = append(b.Rows, &row{Name: shorten(layout.Parts[j].Name), Pointer: ref != 0, target: p.box(ref), part: true})
		}
	}
	var roots []*box
	for _, v := range variables {
		if b := p.box(v.Value.Ref); b != nil {
			b.Variables, roots = strings.TrimPrefix(b.Variables+", "+shorten(v.Var.Name), ", "), append(roots, b)
		} else {
			p.Scalars = append(p.Scalars, v.Var.Name+" = "+show(v.Value))
		}
	}
	p.arrange(roots)
	p.route()
	return p
}

func (p *picture) box(ref int) *box {
	if ref == 0 {
		return nil
	}
	return p.Boxes[ref-1]
}

func show(v fl.Value) string {
	switch s := v.Sort; {
	case s.IsCollection():
		return "{}"
	case s.Kind == fl.Bool:
		return strconv.FormatBool(v.Bool)
	case s.Kind == fl.Ref && v.Ref == 0:
		return "nil"
	case s.Kind == fl.Ref:
		return fmt.Sprint("n", v.Ref)
	case s.Domain == fl.String:
		return strconv.Quote(v.Text)
	case s.Domain == fl.Opaque && v.Int.Sign() == 0:
		return "zero"
	case s.Domain == fl.Opaque:
		return "#" + v.Int.String()
	}
	return v.Int.String()
}

// children returns the boxes that b points to, the one called next first.
func (b *box) children() (all []*box) {
	for _, r := range b.Rows {
		if r.target != nil && strings.EqualFold(r.Name, "next") {
			all = slices.Insert(all, 0, r.target)
		} else if r.target != nil {
			all = append(all, r.target)
		}
	}
	return all
}

func (b *box) reach(seen map[*box]bool) int {
	if !seen[b] {
		seen[b] = true
		for _, c := range b.children() {
			c.reach(seen)
		}
	}
	return len(seen)
}

// arrange gives each box a cell. A spanning tree grows to the right, with the
// first child beside its parent and the others below, so a list is one line.
func (p *picture) arrange(roots []*box) {
	line := 0
	var place func(b *box, column int)
	place = func(b *box, column int) {
		b.placed, b.column, b.line = true, column, line
		leaf := true
		for _, c := range b.children() {
			if !c.placed {
				leaf = false
				place(c, column+1)
			}
		}
		if leaf {
			line++
		}
	}
	// What leads to the most comes first, so that no structure is entered halfway.
	// In a cycle that is a draw, which a header wins.
	roots = slices.Concat(roots, p.Boxes)
	slices.SortStableFunc(roots, func(a, b *box) int {
		return cmp.Or(cmp.Compare(b.reach(map[*box]bool{}), a.reach(map[*box]bool{})), cmp.Compare(a.selfLinks, b.selfLinks))
	})
	for _, b := range roots {
		if !b.placed {
			place(b, 0)
		}
	}
}
