package report

import (
	"slices"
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

// A view says what one picture shows.
type view struct {
	title     string
	heap      []fl.Object
	variables []fl.Binding
	ownership bool // mark the nodes that are not owned
	later     bool // mark what differs from the heap at entry
}

// maxText bounds the characters of a name or value in a box.
const maxText = 24

func shorten(text string) string {
	if runes := []rune(text); len(runes) > maxText {
		return string(runes[:maxText-1]) + "…"
	}
	return text
}

func (s *scene) draw(v view) *picture {
	p := &picture{Title: v.title}
	for i, o := range v.heap {
		b := &box{Name: s.name(i + 1), Type: shorten(s.typeName(i + 1)), Rows: s.rows(i+1, o), Unowned: v.ownership && !o.Owned}
		b.storage = o.Node.IsStorage()
		b.New = v.later && i >= len(s.Before)
		if v.later && !b.New {
			b.compare(s.rows(i+1, s.Before[i]))
		}
		for _, field := range o.Fields {
			if field.Sort.Node == o.Node {
				b.selfLinks++
			}
		}
		p.Boxes = append(p.Boxes, b)
	}
	var roots []*box
	for _, variable := range v.variables {
		roots = append(roots, p.label(s, variable)...)
	}
	for _, b := range p.Boxes {
		for _, r := range b.Rows {
			p.connect(s, r)
		}
	}
	// An array or a map that a run made and dropped is not worth a box.
	dropped := unreached(p.Boxes, roots)
	p.Boxes = slices.DeleteFunc(p.Boxes, func(b *box) bool { return slices.Contains(dropped, b) })
	p.arrange(roots)
	for _, b := range p.Boxes {
		b.nameParents()
	}
	p.route()
	return p
}

// unreached returns the boxes of the new arrays and maps to which nothing leads.
func unreached(boxes, roots []*box) []*box {
	seen := map[*box]bool{}
	for _, b := range roots {
		b.reach(seen, (*box).targets)
	}
	for _, b := range boxes {
		if !b.New || !b.storage {
			b.reach(seen, (*box).targets)
		}
	}
	return slices.DeleteFunc(slices.Clone(boxes), func(b *box) bool { return seen[b] })
}

// label shows a variable, and returns the boxes at which it starts.
func (p *picture) label(s *scene, v fl.Binding) (roots []*box) {
	if !leadsOn(v.Value) {
		p.Scalars = append(p.Scalars, v.Var.Name+" = "+s.show(v.Value))
		return nil
	}
	if !leadsInside(v.Value) && v.Value.Ref != 0 {
		b := p.Boxes[v.Value.Ref-1]
		b.Variables = strings.TrimPrefix(b.Variables+", "+shorten(v.Var.Name), ", ")
		return []*box{b}
	}
	b := &box{Rows: s.spread(row{Key: v.Var.Name}, v.Value)}
	p.Boxes = append(p.Boxes, b)
	return []*box{b}
}

// connect finds where a row's arrow ends.
func (p *picture) connect(s *scene, r *row) {
	v := r.value
	if v.Ref == 0 {
		return
	}
	r.Pointer = true
	r.target = p.Boxes[v.Ref-1]
	r.back = s.back[r.link]
	r.followed = s.descents[r.link] > 0
	if leadsInside(v) {
		r.into = r.target.rowAt(v.Offset, v.Target.Path)
	}
	if !hasForm(v, fl.SliceForm) {
		r.Value = "" // the arrow says it all
		return
	}
	if !slices.ContainsFunc(r.target.Bars, func(b *bar) bool { return b.Text == r.Full }) {
		r.target.Bars = append(r.target.Bars, &bar{Text: r.Full, slice: v})
	}
}
