package report

import (
	"slices"
	"strings"

	"github.com/flvet/flvet/internal/descent"
	"github.com/flvet/flvet/logic/fl"
)

// A box is a node or, if it has no name, a variable that leads into one.
type box struct {
	Name, Type   string
	Variables    string // those that point to it
	Rows         []*row
	Bars         []*bar
	New, Unowned bool
	X, Y, W, H   int

	column, line int // its cell in the grid
	placed       bool
	storage      bool // it is an array or a map
	selfLinks    int  // its fields that could point to a box of its own type
}

// A row is a scalar or a part of a node, or a run of zero elements.
type row struct {
	Name, Value string
	Key, Full   string // the name and the value, not cut short
	Changed     bool
	Gone        bool // it is an entry that the map has lost
	Pointer     bool
	Y           int // from the top of the box

	value       fl.Value
	first, last int64        // the positions that it is about, if it is of an element
	member      string       // the dotted way to it in that element, or in the node
	link        descent.Link // the field or the array that it is in
	target      *box
	into        *row // of the target, for a slice or a pointer to a field or an element
	part        bool
	back        bool // it leads against the direction of the structure
	followed    bool // a recursive definition goes on through it
}

// A bar shows which rows of a box a slice covers.
type bar struct {
	Text           string
	X, Y, Len, Cap int

	slice fl.Value
}

// compare marks the rows that differ from earlier ones, and adds those that are gone.
func (b *box) compare(earlier []*row) {
	for _, r := range b.Rows {
		i := slices.IndexFunc(earlier, func(e *row) bool { return e.Key == r.Key })
		r.Changed = i < 0 || earlier[i].Full != r.Full
		if i >= 0 {
			earlier = slices.Delete(earlier, i, i+1)
		}
	}
	for _, r := range earlier {
		b.Rows = append(b.Rows, &row{Name: r.Name, Key: r.Key, Value: r.Value, Full: r.Full, Changed: true, Gone: true})
	}
}

// nameParents writes out each link back that is as it should be, in place of its arrow.
// That leaves a tree, in which a faulty link stands out.
func (b *box) nameParents() {
	leadsHere := func(c *box) bool { return c == b || c.storage && slices.Contains(c.children(), b) }
	for _, r := range b.Rows {
		if r.back && r.target != nil && slices.ContainsFunc(r.target.children(), leadsHere) {
			r.Value = "← " + r.target.Name
			r.Full = r.Value
			r.Pointer = false
			r.target = nil
		}
	}
}

// rowAt returns the first row of a member of an element or, at position 0, of the node.
func (b *box) rowAt(position int64, member string) *row {
	var nearest *row
	for _, r := range slices.Backward(b.Rows) {
		if r.first > position || position > r.last {
			continue
		}
		if nearest == nil || member == "" || strings.HasPrefix(r.member+".", member+".") {
			nearest = r
		}
	}
	return nearest
}

// Indent returns where the names of the rows start, to the right of the bars.
func (b *box) Indent() int { return padding + len(b.Bars)*laneWidth }

// stack places the rows and the bars in their box.
func (b *box) stack() {
	if b.Name != "" {
		b.H = rowHeight
	}
	for _, r := range b.Rows {
		r.Y = b.H
		b.H += rowHeight
	}
	const inset = 3
	for i, bar := range b.Bars {
		bar.X = 4 + i*laneWidth
		for _, r := range b.Rows {
			index := r.first - bar.slice.Offset
			if index < 0 {
				continue
			}
			if bar.Y == 0 {
				bar.Y = r.Y + inset
			}
			height := r.Y + rowHeight - inset - bar.Y
			if index < bar.slice.Len {
				bar.Len = height
			}
			if index < bar.slice.Cap {
				bar.Cap = height
			}
		}
	}
}
