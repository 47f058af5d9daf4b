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
)

// An arrow is a pointer. It runs only in the gutter to the right of a column and
// in the channel above a line, in lanes of its own, so it crosses no box.
type arrow struct {
	Path, Head    string
	Changed, Part bool

	from, to        *box
	row             *row
	gutter, channel int // its lanes
	above           int // the room between its target and the channel
	entry           int // how many arrows enter the top of the box to its right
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
	n := len(p.Boxes)
	for _, b := range p.Boxes {
		for i, r := range b.Rows {
			if r.Y = (i + 1) * rowHeight; r.target != nil {
				p.Arrows = append(p.Arrows, &arrow{Changed: r.Changed, Part: r.part, from: b, to: r.target, row: r})
			}
		}
		b.H = (len(b.Rows) + 1) * rowHeight
	}
	// Short arrows get the inner lanes.
	span := func(a *arrow) int { return max(a.to.column-a.from.column, a.from.column-a.to.column) }
	slices.SortStableFunc(p.Arrows, func(a, b *arrow) int { return cmp.Compare(span(a), span(b)) })
	gutters, channels, entries := make([]int, n), make([]lanes, n), map[*box]int{}
	for _, a := range p.Arrows {
		a.gutter = gutters[a.from.column]
		if gutters[a.from.column]++; !a.direct() {
			a.channel, a.entry = channels[a.to.line].take(2*a.from.column+1, 2*a.to.column), entries[a.to]
			entries[a.to]++
		}
	}
	widths, heights, above := make([]int, n), make([]int, n), make([]int, n)
	for _, b := range p.Boxes {
		width := max(textWidth(b.Name+" "+b.Type), textWidth(b.Variables)+(entries[b]+1)*laneWidth, 7*charWidth)
		for _, r := range b.Rows {
			width = max(width, textWidth(r.Name+"  "+cmp.Or(r.Value, "•")))
		}
		widths[b.column], heights[b.line] = max(widths[b.column], width+2*padding), max(heights[b.line], b.H)
		if above[b.line] = max(above[b.line], gap); b.Variables != "" {
			above[b.line] = labelRoom + laneWidth
		}
	}
	xs, ys := make([]int, n), make([]int, n)
	for i := range n {
		if xs[i] = p.Width + 1; widths[i] > 0 {
			p.Width = xs[i] + widths[i] + 2*gap + max(gutters[i]-1, 0)*laneWidth
		}
		if ys[i] = p.Height + len(channels[i])*laneWidth + above[i]; heights[i] > 0 {
			p.Height = ys[i] + heights[i] + 2
		}
	}
	for _, b := range p.Boxes {
		b.X, b.Y, b.W = xs[b.column], ys[b.line], widths[b.column]
	}
	for _, a := range p.Arrows {
		a.above = above[a.to.line]
		a.trace()
	}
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
	if y := a.to.Y + rowHeight/2; a.direct() {
		return []point{start, {x, start.y}, {x, y}, {a.to.X, y}}
	}
	y, entry := a.to.Y-a.above-a.channel*laneWidth, a.to.X+a.to.W-(a.entry+1)*laneWidth-2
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
