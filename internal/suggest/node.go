package suggest

import (
	"fmt"
	"go/types"
	"slices"
	"strings"
)

// A node describes a struct that links to others of its type.
type node struct {
	named    *types.Named
	spelling string  // of a pointer to it
	links    []field // pointers to nodes
	broods   []field // arrays, slices and maps of such pointers
	owner    *field  // a pointer to the container
	values   []field // the other fields
	payloads []field // those of the values that point to a plain struct
	tangles  []field // those that lead to a node in some other way
}

func (p *pkg) nodeFields(named *types.Named) []field {
	return p.flatten(named, "", func(f field) types.Type {
		inner := structOf(f.Type())
		if is[*types.Struct](f.Type()) && (inner == nil || inner.Obj().Pkg() == p.types && !linksDirectly(inner)) {
			return f.Type()
		}
		return nil
	})
}

// isLinked reports whether a struct has pointers to its own type: as fields, as elements,
// or in elements.
func (p *pkg) isLinked(named *types.Named) bool {
	return slices.ContainsFunc(p.nodeFields(named), func(f field) bool { return leadsTo(f.Type(), named) || p.edge(f, named) != "" })
}

// edge returns the field by which each element of f, a struct, points to a node, or "".
func (p *pkg) edge(f field, named *types.Named) string {
	if element(f.Type()) == nil || structOf(element(f.Type())) == nil {
		return ""
	}
	links := filter(p.nodeFields(structOf(element(f.Type()))), func(f field) bool { return pointsTo(f.Type(), named) })
	if len(links) != 1 {
		return ""
	}
	return links[0].path
}

// mayReach reports whether a value of type t can lead to a named, within some steps.
func (p *pkg) mayReach(t types.Type, named *types.Named, steps int) bool {
	target, _ := held(t)
	switch {
	case steps == 0:
		return false
	case element(t) != nil:
		return p.mayReach(element(t), named, steps-1)
	case target == nil || target.Obj().Pkg() != p.types:
		return false
	}
	return sameOrigin(target, named) ||
		slices.ContainsFunc(p.nodeFields(target), func(f field) bool { return p.mayReach(f.Type(), named, steps-1) })
}

// linksDirectly reports whether a struct has a field of its own that leads to its type. Held by value, it is a sentinel.
func linksDirectly(named *types.Named) bool {
	fields := slices.Collect(named.Underlying().(*types.Struct).Fields())
	return slices.ContainsFunc(fields, func(v *types.Var) bool { return leadsTo(v.Type(), named) })
}

func leadsTo(t types.Type, named *types.Named) bool {
	return pointsTo(t, named) || element(t) != nil && pointsTo(element(t), named)
}

// maxUnrolled is the length up to which each element of an array is a link of its own.
const maxUnrolled = 4

func (c *container) newNode(named *types.Named) *node {
	p := c.pkg
	n := &node{named: named, spelling: "*" + p.spell(named)}
	if sameOrigin(named, c.named) {
		n.spelling = c.spelling
	}
	for _, f := range p.nodeFields(named) {
		array, _ := f.Type().Underlying().(*types.Array)
		switch target := pointee(f.Type()); {
		case sameOrigin(target, named):
			n.links = append(n.links, f)
		case leadsTo(f.Type(), named) && array != nil && array.Len() <= maxUnrolled:
			for i := range array.Len() {
				n.links = append(n.links, field{Var: f.Var, path: fmt.Sprintf("%s[%d]", f.path, i)})
			}
		case leadsTo(f.Type(), named):
			n.broods = append(n.broods, f)
		case p.edge(f, named) != "":
			f.item = p.edge(f, named)
			n.broods = append(n.broods, f)
		case sameOrigin(target, c.named):
			n.owner = &f
		case p.mayReach(f.Type(), named, 1+maxNesting):
			n.tangles = append(n.tangles, f)
		default:
			n.values = append(n.values, f)
			if p.isPayload(f.Type()) {
				n.payloads = append(n.payloads, f)
			}
		}
	}
	return n
}

// isPayload reports whether t points to a plain struct whose fields the package uses.
func (p *pkg) isPayload(t types.Type) bool {
	named := pointee(t)
	return named != nil && named.Obj().Pkg() == p.types && !p.isLinked(named) &&
		slices.ContainsFunc(p.nodeFields(named), func(f field) bool { return p.has(f.Var, selected) }) &&
		!slices.ContainsFunc(p.containers, func(c *container) bool { return c.isPointer(t) })
}

func (n *node) isPointer(t types.Type) bool { return pointsTo(t, n.named) }

// An anchor is a way from a container to a node.
type anchor struct {
	expr   string
	field  *field // nil if the container is the node
	always bool   // it cannot be nil
}

// anchors returns the ways from c to the nodes of a type.
func (c *container) anchors(n *node) (all []anchor) {
	if sameOrigin(n.named, c.named) {
		return []anchor{{expr: self, always: true}}
	}
	for _, f := range c.fields {
		switch named, byPointer := held(f.Type()); {
		case !sameOrigin(named, n.named):
		case byPointer:
			all = append(all, anchor{expr: f.of(self), field: &f})
		default:
			all = append(all, anchor{expr: "&" + f.of(self), field: &f, always: true})
		}
	}
	return all
}

// nodes returns the types of the package's linked nodes that c leads to.
func (c *container) nodes() (all []*node) {
	if c.pkg.isLinked(c.named) {
		return []*node{c.newNode(c.named)}
	}
	for _, f := range c.fields {
		named, _ := held(f.Type())
		if element(f.Type()) != nil {
			named = pointee(element(f.Type()))
		}
		known := slices.ContainsFunc(all, func(n *node) bool { return sameOrigin(n.named, named) })
		if named != nil && !known && named.Obj().Pkg() == c.pkg.types && c.pkg.isLinked(named) {
			all = append(all, c.newNode(named))
		}
	}
	return all
}

// The runs decide the role of each field. Names count only where the runs cannot tell a
// bug from a design: a method may break a shape whose fields have their usual names.

func isNextName(f field) bool { return f.called("next", "succ", "link") }
func isBackName(f field) bool { return f.called("prev", "pred", "parent") || f.Name() == "up" }
func isTailName(f field) bool { return f.called("tail", "last", "back", "end", "rear", "bottom") }

func isChildName(f field) bool {
	return f.called("left", "right", "child", "kid", "mid") || strings.HasSuffix(f.path, "]")
}

func isSizeName(f field) bool {
	return f.called("size", "len", "count", "cnt", "num") || strings.EqualFold(f.Name(), "n")
}
