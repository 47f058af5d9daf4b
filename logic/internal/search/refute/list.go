package refute

import (
	"strings"

	"github.com/flvet/flvet/internal/descent"
	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/concrete"
)

// list prints the list that begins at r, and is linked by the places next and back.
func (p *picture) list(r concrete.Ref, next, back int) string {
	// The whole chain is named first, so that no element prints a later one.
	chain := []concrete.Ref{r}
	end := p.node(r).Values[next]
	for p.unseen(end, p.m.TypeOf(r).Places[next].Sort) {
		p.name(end.Ref(), p.path(chain[len(chain)-1], next))
		chain, end = append(chain, end.Ref()), p.node(end.Ref()).Values[next]
	}
	linked := func(from concrete.Ref, to value) bool {
		return back >= 0 && to.Known() && p.node(to.Ref()).Values[back] == from.Value()
	}
	var b strings.Builder
	arrow := map[bool]string{false: " → ", true: " ⇄ "}
	for i, at := range chain {
		skip := []int{next}
		if i > 0 {
			both := linked(chain[i-1], at.Value())
			if b.WriteString(arrow[both]); both {
				skip = append(skip, back)
			}
		} else if end == at.Value() && linked(chain[len(chain)-1], end) {
			skip = append(skip, back)
		}
		b.WriteString(p.element(at, skip))
	}
	if last := chain[len(chain)-1]; end != (value{}) {
		b.WriteString(arrow[linked(last, end)] + p.value(end, p.path(last, next)))
	}
	return "[" + b.String() + "]"
}

// element prints a node of a list, as a bare value if it has only one.
func (p *picture) element(r concrete.Ref, skip []int) string {
	fields := p.fields(r, skip...)
	var scalars []*concrete.Place
	for _, place := range p.m.TypeOf(r).Places {
		if place.Sort.Kind != fl.Ref {
			scalars = append(scalars, place)
		}
	}
	if len(fields) == 0 {
		return "•"
	}
	if len(fields) == 1 && len(scalars) == 1 {
		if bare, ok := strings.CutPrefix(fields[0], scalars[0].Name+": "); ok {
			return bare
		}
	}
	return "{" + strings.Join(fields, ", ") + "}"
}

// links returns the fields that lead on and back in a list of t, or else -1. Two fields
// make a list if definitions go on through only one, or else if in the input each mostly
// undoes the other.
func (p *picture) links(t *concrete.Type) (next, back int) {
	var own []int
	for i, place := range t.Places {
		if place.Target == t {
			own = append(own, i)
		}
	}
	switch len(own) {
	case 1:
		return own[0], -1
	case 2:
	default:
		return -1, -1
	}
	next, back = own[0], own[1]
	followed := func(i int) bool { return p.descents[descent.Link{Owner: t.Name, Name: t.Places[i].Name}] > 0 }
	switch s := p.survey(t, next, back); {
	case followed(next) && !followed(back):
		return next, back
	case followed(back) && !followed(next):
		return back, next
	case s.answered == 0 || s.answered < s.unanswered:
		return -1, -1
	case s.startsBackward:
		return back, next
	}
	return next, back
}

// A linkage tells how two fields of the input's nodes relate.
type linkage struct {
	answered, unanswered int  // the links that the other field does and does not undo
	startsBackward       bool // the first node has only the second field set
}

func (p *picture) survey(t *concrete.Type, f, g int) (s linkage) {
	entry, first := p.m.Entry(), true
	for r := concrete.Ref(1); r <= p.m.InputNodes(); r++ {
		n := entry.Node(r)
		if n.Type != t {
			continue
		}
		if first {
			s.startsBackward = n.Values[f] == value{}
			first = false
		}
		for _, way := range [][2]int{{f, g}, {g, f}} {
			switch to := n.Values[way[0]]; {
			case to == value{}:
			case entry.Node(to.Ref()).Values[way[1]] == r.Value():
				s.answered++
			default:
				s.unanswered++
			}
		}
	}
	return s
}
