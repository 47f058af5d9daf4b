package report

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// The measures of a picture, in pixels. page.html relies on the first two.
const (
	rowHeight = 20
	padding   = 7
	charWidth = 8  // at least that of the font
	laneWidth = 8  // between parallel arrows
	gap       = 14 // between a box and the nearest lane
	labelRoom = 24 // above a box, for its variables
	dotRoom   = 13 // in a row, for the start of an arrow
)

// An arrow is a pointer. It runs only in the gutters between the columns and in the
// channel above a line, in lanes of its own, so it crosses no box.
type arrow struct {
	Path, Head    string
	Changed, Part bool

	from, to        *box
	row             *row
	into            *row // of the target, or nil for all of it
	gutter, channel int  // its lanes
	above           int  // the room between its target and the channel
	entry           int  // how many arrows enter the top of the box to its right, or come down nearer to its left
}

// direct reports whether the arrow can enter its box from the left.
func (a *arrow) direct() bool { return a.to.column == a.from.column+1 }

func textWidth(text string) (width int) {
	for _, r := range text {
		if width += charWidth; r >= 0x2e80 { // East Asian scripts and emoji are wide
			width += charWidth
		}
	}
	return width
}

// route sizes the grid, and finds the pixels of the boxes and arrows.
func (p *picture) route() {
	for _, b := range p.Boxes {
		b.stack()
		for _, r := range b.Rows {
			if r.target != nil {
				p.Arrows = append(p.Arrows, &arrow{Changed: r.Changed, Part: r.part, from: b, to: r.target, row: r, into: r.into})
			}
		}
	}
	g := newGrid(len(p.Boxes))
	// Short arrows get the inner lanes.
	span := func(a *arrow) int { return max(a.to.column-a.from.column, a.from.column-a.to.column) }
	slices.SortStableFunc(p.Arrows, func(a, b *arrow) int {
		return cmp.Or(cmp.Compare(span(a), span(b)), cmp.Compare(a.nesting(), b.nesting()))
	})
	for _, a := range p.Arrows {
		g.reserve(a)
	}
	for _, b := range p.Boxes {
		g.fit(b)
	}
	p.Width, p.Height = g.measure()
	for _, b := range p.Boxes {
		b.X, b.Y, b.W = g.columns[b.column].x, g.lines[b.line].y, g.columns[b.column].width
	}
	for _, a := range p.Arrows {
		a.above = g.lines[a.to.line].above
		a.trace()
	}
}

// nesting orders the arrows from one box so that they cross least: of those that go
// down, the one from the lowest row turns first.
func (a *arrow) nesting() int {
	down := a.direct() && (a.to.line > a.from.line || a.to.line == a.from.line && a.into != nil && a.into.Y > a.row.Y)
	if down {
		return -a.row.Y
	}
	return a.row.Y
}

// lanes holds the stretches of each lane of a channel that are in use.
type lanes [][][2]int

// take returns the first lane that is free between two places, and uses it there.
func (ls *lanes) take(a, b int) int {
	stretch := [2]int{min(a, b), max(a, b)}
	i := slices.IndexFunc(*ls, func(used [][2]int) bool {
		return !slices.ContainsFunc(used, func(s [2]int) bool { return s[0] <= stretch[1] && stretch[0] <= s[1] })
	})
	if i < 0 {
		i, *ls = len(*ls), append(*ls, nil)
	}
	(*ls)[i] = append((*ls)[i], stretch)
	return i
}

type point struct{ x, y int }

// points returns the corners of the arrow.
func (a *arrow) points() []point {
	start := point{a.from.X + a.from.W - padding - 3, a.from.Y + a.row.Y + rowHeight/2}
	x := a.from.X + a.from.W + gap - 3 + a.gutter*laneWidth
	tip := point{a.to.X, a.to.Y + rowHeight/2}
	if a.into != nil {
		tip.y += a.into.Y
	}
	y := a.to.Y - a.above - a.channel*laneWidth
	switch {
	case a.direct():
		return []point{start, {x, start.y}, {x, tip.y}, tip}
	case a.into != nil:
		left := a.to.X - gap - 3 - a.entry*laneWidth
		return []point{start, {x, start.y}, {x, y}, {left, y}, {left, tip.y}, tip}
	}
	entry := a.to.X + a.to.W - (a.entry+1)*laneWidth - 2
	return []point{start, {x, start.y}, {x, y}, {entry, y}, {entry, a.to.Y}}
}

// trace spells the arrow as SVG paths, with round corners.
func (a *arrow) trace() {
	toward := func(p, q point, distance int) point {
		return point{p.x + cmp.Compare(q.x, p.x)*distance, p.y + cmp.Compare(q.y, p.y)*distance}
	}
	ps := a.points()
	var path strings.Builder
	fmt.Fprintf(&path, "M%d %d", ps[0].x, ps[0].y)
	for i := 1; i < len(ps)-1; i++ {
		in, out := toward(ps[i], ps[i-1], 5), toward(ps[i], ps[i+1], 5)
		fmt.Fprintf(&path, "L%d %dQ%d %d %d %d", in.x, in.y, ps[i].x, ps[i].y, out.x, out.y)
	}
	tip := ps[len(ps)-1]
	base := toward(tip, ps[len(ps)-2], 8)
	dx, dy := (tip.y-base.y)/2, (tip.x-base.x)/2
	a.Path = fmt.Sprintf("%sL%d %d", &path, base.x, base.y)
	a.Head = fmt.Sprintf("M%d %dL%d %dL%d %dZ", tip.x, tip.y, base.x+dx, base.y+dy, base.x-dx, base.y-dy)
}
