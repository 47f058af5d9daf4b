package repro

import (
	"fmt"
	"go/types"
	"strings"
)

// A place is a variable of the test, or a field or an element at some depth inside one
// or inside a node.
type place struct {
	node     *node  // in which it lies, if not in a parameter
	variable string // the test's name for the node or the parameter
	byValue  bool   // the variable is no pointer to the whole, but the whole itself
	path     string // dotted, with indexes as numbers
	selector string // the same in Go: .kid[1]
	typ      types.Type
	direct   bool // this package can name it
}

// whole returns the place that is all of a node.
func (t *test) whole(n *node) place {
	direct := t.nameable(n.typ) || n.owner != nil && n.owner.direct
	return place{node: n, variable: n.name, byValue: direct && n.kind != structNode, typ: n.typ, direct: direct}
}

// at follows a dotted path of fields from p.
func (t *test) at(p place, path string) place {
	for name := range strings.FieldsFuncSeq(path, func(r rune) bool { return r == '.' }) {
		s, ok := p.typ.Underlying().(*types.Struct)
		if !ok {
			panic(misfit(p.typ, "a struct"))
		}
		for i := range s.NumFields() {
			f := s.Field(i)
			if f.Name() == name || name == fmt.Sprint("_#", i) {
				p = p.step(name, "."+name, f.Type())
				p.direct = p.direct && f.Name() != "_" && t.accessible(f)
			}
		}
	}
	return p
}

// index returns element i of the array or slice at p.
func (p place) index(i int64) place {
	return p.step(fmt.Sprint(i), fmt.Sprintf("[%d]", i), p.element())
}

// element returns the type of the elements of the array or slice at p.
func (p place) element() types.Type {
	switch u := p.typ.Underlying().(type) {
	case *types.Array:
		return u.Elem()
	case *types.Slice:
		return u.Elem()
	}
	panic(misfit(p.typ, "an array"))
}

func (p place) step(name, selector string, typ types.Type) place {
	p.path = strings.TrimPrefix(p.path+"."+name, ".")
	p.selector += selector
	p.typ = typ
	return p
}

// misfit says that the search, which erases type arguments, gave a value two types.
func misfit(typ types.Type, use any) obstacle {
	return obstacle(fmt.Sprintf("the counterexample uses one value as %s and as %v", typ, use))
}

// String spells a direct place.
func (p place) String() string { return p.variable + p.selector }

// reflected spells any place as two arguments for package support.
func (p place) reflected() string {
	if p.byValue {
		return fmt.Sprintf("&%s, %q", p.variable, p.path)
	}
	return fmt.Sprintf("%s, %q", p.variable, p.path)
}
