package report

// A grid holds the sizes of a picture's columns and lines, and the lanes between them.
type grid struct {
	columns []column
	lines   []line
	entries map[*box]int // how many arrows enter each box from above
}

type column struct {
	x, width    int
	left, right int // the lanes on each side
}

type line struct {
	y, height int
	above     int // the room between its boxes and its channel
	channel   lanes
}

func newGrid(boxes int) *grid {
	return &grid{columns: make([]column, boxes), lines: make([]line, boxes), entries: map[*box]int{}}
}

// reserve gives an arrow its lanes.
func (g *grid) reserve(a *arrow) {
	a.gutter = g.columns[a.from.column].right
	g.columns[a.from.column].right++
	if a.direct() {
		return
	}
	end := 2 * a.to.column
	if a.into != nil {
		end--
		a.entry = g.columns[a.to.column].left
		g.columns[a.to.column].left++
	} else {
		a.entry = g.entries[a.to]
		g.entries[a.to]++
	}
	a.channel = g.lines[a.to.line].channel.take(2*a.from.column+1, end)
}

// fit makes room for a box.
func (g *grid) fit(b *box) {
	width := max(textWidth(b.Name+" "+b.Type), textWidth(b.Variables)+(g.entries[b]+1)*laneWidth, 7*charWidth)
	for _, r := range b.Rows {
		needed := b.Indent() - padding + textWidth(r.Name+"  "+r.Value)
		if r.Pointer {
			needed += dotRoom
		}
		width = max(width, needed)
	}
	c, l := &g.columns[b.column], &g.lines[b.line]
	c.width = max(c.width, width+2*padding)
	l.height = max(l.height, b.H)
	l.above = max(l.above, gap)
	if b.Variables != "" {
		l.above = labelRoom + laneWidth
	}
}

// measure places the columns and the lines, and returns the size of the whole.
func (g *grid) measure() (width, height int) {
	for i := range g.columns {
		c, l := &g.columns[i], &g.lines[i]
		c.x = width + 1 + c.left*laneWidth
		if i == 0 && c.left > 0 {
			c.x += gap
		}
		if c.width > 0 {
			width = c.x + c.width + 2*gap + max(c.right-1, 0)*laneWidth
		}
		l.y = height + len(l.channel)*laneWidth + l.above
		if l.height > 0 {
			height = l.y + l.height + 2
		}
	}
	return width, height
}
