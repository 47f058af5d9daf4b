package refute

import (
	"slices"
	"strings"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/concrete"
)

// A picture prints a heap in a line. A list is [1 → 2], or [1 ⇄ 2] if it is
// linked both ways. Any other node is a struct literal without its nil fields.
// A node is printed once, and is afterwards called by the path that led to it:
// x = [1 → 2 → x.next].
type picture struct {
	in    *sample
	node  func(concrete.Ref) concrete.Node
	paths map[concrete.Ref]fl.Expr
}

// A root is an expression with its value.
type root struct {
	expr  fl.Expr
	value value
}

func newPicture(in *sample, node func(concrete.Ref) concrete.Node) *picture {
	return &picture{in, node, map[concrete.Ref]fl.Expr{}}
}

// draw prints each root with what it leads to.
func (p *picture) draw(roots []root) string {
	first := make([]bool, len(roots))
	for _, inParts := range []bool{true, false} {
		for i, r := range roots {
			if !p.unseen(r.value, r.expr.Type()) || inParts && len(p.node(r.value.Ref()).Type.Parts) == 0 {
				continue
			}
			first[i] = true
			p.name(r.value.Ref(), r.expr)
		}
	}
	texts := make([]string, len(roots))
	for i, r := range roots {
		texts[i] = r.expr.String() + " = "
		if first[i] {
			texts[i] += p.expand(r.value.Ref())
		} else {
			texts[i] += p.value(r.value, r.expr)
		}
	}
	return strings.Join(texts, ", ")
}

func (p *picture) unseen(v value, s fl.Sort) bool {
	return s.Kind == fl.Ref && v.Known() && v.Ref() != 0 && p.paths[v.Ref()] == nil
}

// name gives paths to r and its parts.
func (p *picture) name(r concrete.Ref, path fl.Expr) {
	p.paths[r] = path
	n := p.node(r)
	for i, place := range n.Type.Places {
		if place.Part && p.unseen(n.Values[i], place.Sort) {
			p.name(n.Values[i].Ref(), p.path(r, i))
		}
	}
}

// path returns the path to the place with index i of r.
func (p *picture) path(r concrete.Ref, i int) fl.Expr {
	t := p.node(r).Type
	if i < len(t.Fields) {
		return fl.Read{X: p.paths[r], Field: t.Fields[i]}
	}
	return fl.Inner{X: p.paths[r], Part: t.Parts[i-len(t.Fields)]}
}

func (p *picture) value(v value, path fl.Expr) string {
	switch s := path.Type(); {
	case s.IsCollection():
		return "{}"
	case s.Kind != fl.Ref || !v.Known():
		return p.in.scalar(v, s)
	case v.Ref() == 0:
		return "nil"
	case p.paths[v.Ref()] != nil:
		return p.paths[v.Ref()].String()
	}
	p.name(v.Ref(), path)
	return p.expand(v.Ref())
}

// expand prints r, which has a path.
func (p *picture) expand(r concrete.Ref) string {
	t := p.node(r).Type
	next, back := links(t)
	if next < 0 {
		return "{" + strings.Join(p.fields(r), ", ") + "}"
	}
	// The whole chain is named first, so that no element prints a later one.
	chain := []concrete.Ref{r}
	end := p.node(r).Values[next]
	for p.unseen(end, t.Places[next].Sort) {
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
	var scalars []int
	n := p.node(r)
	for i, place := range n.Type.Places {
		if place.Sort.Kind != fl.Ref {
			scalars = append(scalars, i)
		}
	}
	switch {
	case len(fields) == 0:
		return "•"
	case len(fields) == 1 && len(scalars) == 1 && !omitted(n, scalars[0]):
		return p.in.scalar(n.Values[scalars[0]], n.Type.Places[scalars[0]].Sort)
	}
	return "{" + strings.Join(fields, ", ") + "}"
}

// fields prints the places of r, the scalars first.
func (p *picture) fields(r concrete.Ref, skip ...int) []string {
	var scalars, refs []string
	n := p.node(r)
	for i, place := range n.Type.Places {
		v, path := n.Values[i], p.path(r, i)
		switch {
		case slices.Contains(skip, i) || omitted(n, i):
		case place.Part && v.Known() && p.paths[v.Ref()] == path:
			refs = append(refs, place.Name+": "+p.expand(v.Ref()))
		case place.Sort.Kind == fl.Ref:
			refs = append(refs, place.Name+": "+p.value(v, path))
		default:
			scalars = append(scalars, place.Name+": "+p.value(v, path))
		}
	}
	return append(scalars, refs...)
}

func omitted(n concrete.Node, i int) bool {
	s := n.Type.Places[i].Sort
	return n.Values[i] == value{} && (s.Kind == fl.Ref || s.Domain == fl.Opaque)
}

// links returns the fields that lead on and back in a list of t, or else -1.
func links(t *concrete.Type) (next, back int) {
	var own []int
	for i, place := range t.Places {
		if place.Target == t {
			own = append(own, i)
		}
	}
	isNext := func(i int) bool { return strings.EqualFold(t.Places[i].Name, "next") }
	switch {
	case len(own) == 1:
		return own[0], -1
	case len(own) == 2 && isNext(own[0]):
		return own[0], own[1]
	case len(own) == 2 && isNext(own[1]):
		return own[1], own[0]
	}
	return -1, -1
}
