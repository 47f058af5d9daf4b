package refute

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/concrete"
)

// A picture prints a heap in a line. A list is [1 → 2], or [1 ⇄ 2] if it is
// linked both ways. Any other node is a struct literal without its nil fields, and
// slices and maps are literals too. A node or an array is printed once, and is otherwise
// called by the path that leads to it: x = [1 → 2 → x.next], or t = s[1:].
type picture struct {
	dissector
	view  concrete.View
	paths map[concrete.Ref]fl.Expr
	// meanings holds the paths that are spelt as Go would, under variables of that name.
	meanings map[fl.Var]fl.Expr
	arrays
	exact bool // show spare capacity
	// namer, if set, names each node, and none is printed.
	namer func(concrete.Ref) string
}

// A root is an expression with its value.
type root struct {
	expr  fl.Expr
	value value
}

func (d dissector) picture(view concrete.View) *picture {
	return &picture{
		dissector: d, view: view, paths: map[concrete.Ref]fl.Expr{}, meanings: map[fl.Var]fl.Expr{},
		arrays: arrays{names: map[concrete.Ref]*use{}},
	}
}

func (p *picture) node(r concrete.Ref) concrete.Node { return p.view.Node(r) }

// draw prints each root with what it leads to. Which slice should stand for a shared
// array is known only when all have been seen, so that takes a second try.
func (p *picture) draw(roots []root) string {
	texts := p.sketch(roots)
	if len(p.names) > 0 {
		p.rename()
		clear(p.paths)
		texts = p.sketch(roots)
	}
	return strings.Join(append(texts, p.leftOver()...), ", ")
}

func (p *picture) sketch(roots []root) []string {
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
	// A pointer comes last, when what it leads into has a name.
	texts := make([]string, len(roots))
	for _, pointers := range []bool{false, true} {
		for i, r := range roots {
			l := p.layout(r.value, r.expr.Type())
			switch {
			case pointers != (l != nil && l.Shape.Form == fl.PointerForm):
			case first[i]:
				texts[i] = r.expr.String() + " = " + p.expand(r.value.Ref())
			default:
				texts[i] = r.expr.String() + " = " + p.value(r.value, r.expr)
			}
		}
	}
	return texts
}

func (p *picture) unseen(v value, s fl.Sort) bool {
	return s.Kind == fl.Ref && v.Known() && p.m.TypeOf(v.Ref()) != nil && p.paths[v.Ref()] == nil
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
	t := p.m.TypeOf(r)
	if i < len(t.Fields) {
		return fl.Read{X: p.paths[r], Field: t.Fields[i]}
	}
	return fl.Inner{X: p.paths[r], Part: t.Parts[i-len(t.Fields)]}
}

// spelt returns a path that prints as text, and leads to the code e as a value of sort s.
func (p *picture) spelt(text string, e fl.Expr, s fl.Sort) fl.Expr {
	v := fl.Var{Name: text, ID: -1, Sort: s}
	p.meanings[v] = fl.Convert{X: p.meaning(e), To: s}
	return v
}

// meaning returns a path as an expression that can be evaluated.
func (p *picture) meaning(path fl.Expr) fl.Expr {
	if v, ok := path.(fl.Var); ok {
		return cmp.Or(p.meanings[v], path)
	}
	return fl.Map(path, p.meaning)
}

func (p *picture) value(v value, path fl.Expr) string {
	s := path.Type()
	switch l := p.layout(v, s); {
	case !v.Known():
		return "?"
	case s.IsCollection():
		return "{" + p.collection(v, path, 0) + "}"
	case s.Kind == fl.Int && l != nil:
		return p.compound(v, l, path)
	case s.Kind != fl.Ref || v != value{} && p.m.TypeOf(v.Ref()) == nil:
		return p.in.scalar(v, s)
	case v.Ref() == 0:
		return "nil"
	case p.namer != nil:
		return p.namer(v.Ref())
	case p.paths[v.Ref()] != nil:
		return p.paths[v.Ref()].String()
	}
	p.name(v.Ref(), path)
	return p.expand(v.Ref())
}

// expand prints r, which has a path.
func (p *picture) expand(r concrete.Ref) string {
	t := p.m.TypeOf(r)
	if t.Name == fl.MapNode {
		return p.goMap(r)
	}
	if next, back := p.links(t); next >= 0 {
		return p.list(r, next, back)
	}
	return "{" + strings.Join(p.fields(r), ", ") + "}"
}

// fields prints the places of r, the scalars first.
func (p *picture) fields(r concrete.Ref, skip ...int) []string {
	var scalars, refs []string
	n := p.node(r)
	for i, place := range n.Type.Places {
		v, path := n.Values[i], p.path(r, i)
		if sort := p.shownAs(slot{r, place.Name}, v, place.Sort); sort != place.Sort {
			path = fl.Convert{X: path, To: sort}
		}
		switch {
		case slices.Contains(skip, i) || omitted(v, path.Type()):
		case place.Part && v.Known() && p.paths[v.Ref()] != nil && p.paths[v.Ref()].String() == path.String():
			refs = append(refs, place.Name+": "+p.expand(v.Ref()))
		case place.Sort.Kind == fl.Ref:
			refs = append(refs, place.Name+": "+p.value(v, path))
		default:
			scalars = append(scalars, place.Name+": "+p.value(v, path))
		}
	}
	for _, a := range n.Type.Arrays {
		if u := p.field(r, a); len(p.occupied(u.window, a.Len)) > 0 {
			refs = append(refs, fmt.Sprintf("%s: [%d]%s%s", a.Name, a.Len, unqualified(a.Elem.String()), p.elements(u, a.Len)))
		}
	}
	return append(scalars, refs...)
}

func omitted(v value, s fl.Sort) bool {
	return v == value{} && (s.Kind == fl.Ref || s.Domain == fl.Opaque)
}
