package suggest

import (
	"fmt"
	"go/types"
	"slices"

	"github.com/flvet/flvet/internal/stdlist"
	"github.com/flvet/flvet/logic/fl"
)

// A roster is a set of nodes that a map may index.
type roster struct {
	members string
	count   string // its size, if a formula has it
	absent  string // the condition under which it does not exist yet, if any
}

// rosters returns the sets of nodes of some type that c has, itself or in an inner container.
func (c *container) rosters(named *types.Named) (all []roster) {
	for _, p := range c.layout {
		switch in := p.inner; {
		case p.shape != nil && p.shape.buckets == nil && sameOrigin(p.shape.node.named, named):
			all = append(all, roster{members: p.shape.members(essential), count: c.size()})
		case in == nil || element(in.Type()) != nil:
		case in.local != nil:
			for _, r := range in.local.rosters(named) {
				all = append(all, roster{about(r.members, in.expr), about(in.local.size(), in.expr), when(in.lazy, in.expr+" == nil")})
			}
		default:
			list, _ := held(in.Type())
			r := roster{absent: when(in.lazy, in.expr+" == nil")}
			name := c.pkg.importedDef(list, "Nodes", fl.Set)
			if size := c.pkg.importedDef(list, "Size", fl.Int); size != "" {
				r.count = apply(size, in.expr)
			}
			if list.Obj().Pkg().Path() == stdlist.Path {
				name = c.pkg.importedDef(list, "Elements", fl.Set)
				r.count = apply("len", apply(c.pkg.importedDef(list, "Order", fl.Seq), in.expr))
			}
			if r.members = apply(name, in.expr); name != "" && list.Obj().Pkg() == named.Obj().Pkg() {
				all = append(all, r)
			}
		}
	}
	return all
}

// size returns the field that counts the elements, or "".
func (c *container) size() string {
	if i := slices.IndexFunc(c.facts, func(p *piece) bool { return p.size != nil }); i >= 0 {
		return c.facts[i].size.of(self)
	}
	return ""
}

// A keyPath is a way from a node to a key.
type keyPath struct {
	key   string
	boxed string // what must hold of the node for that to be read
}

// keyPaths returns the ways from a node to a value of type key, also through an interface.
func (p *pkg) keyPaths(named *types.Named, key types.Type) (all []keyPath) {
	through := func(f field) types.Type {
		if inner, _ := held(f.Type()); inner != nil && !alike(f.Type(), key) && (structOf(f.Type()) != nil || p.isPayload(f.Type())) {
			return inner
		}
		return nil
	}
	for _, f := range p.flatten(named, "", through) {
		if alike(f.Type(), key) {
			all = append(all, keyPath{key: f.of(this)})
		}
		for _, t := range filter(p.asserted, func(types.Type) bool { return isInterface(f.Type()) }) {
			box := fmt.Sprintf("%s.(%s)", f.of(this), p.spell(t))
			boxed := fmt.Sprintf("is[%s](%s)", p.spell(t), f.of(this))
			entry, byPointer := held(t)
			if alike(t, key) {
				all = append(all, keyPath{box, boxed})
			}
			if entry == nil {
				continue
			}
			for _, g := range filter(p.nodeFields(entry), func(g field) bool { return alike(g.Type(), key) }) {
				all = append(all, keyPath{g.of(box), and(boxed, when(byPointer, own(box)))})
			}
		}
	}
	return all
}

// indexFacts says that a map leads to the nodes of a list or a tree, each by its key.
func (c *container) indexFacts() (facts []*piece) {
	for _, f := range c.fields {
		m, ok := f.Type().Underlying().(*types.Map)
		if !ok || pointee(m.Elem()) == nil || c.isNode() {
			continue
		}
		index, item := f.of(self), f.of(self)+"[k]"
		for _, r := range c.rosters(pointee(m.Elem())) {
			add := func(group, what, fact string, tolerant bool) {
				if r.absent != "" {
					fact = fmt.Sprintf("%s ? len(%s) == 0 : %s", r.absent, index, fact)
				}
				facts = append(facts, &piece{fact: fact, group: group + f.path, tolerant: tolerant, usual: true, what: what})
			}
			keys := c.pkg.keyPaths(pointee(m.Elem()), m.Key())
			for _, k := range keys {
				key := at(k.key, "e")
				listed := fmt.Sprintf("all(e in %s, %s)", r.members, and(at(k.boxed, "e"), key+" in "+index, index+"["+key+"] == e"))
				mapped := fmt.Sprintf("all(k in range(%s), %s in %s && %s == k)", index, item, r.members, at(k.key, item))
				add("index", "an index in "+f.Name(), and(listed, mapped), true)
			}
			if keys == nil {
				add("index", "an index in "+f.Name(), fmt.Sprintf("all(k in range(%s), %s in %s)", index, item, r.members), false)
			}
			if r.count != "" {
				add("count", "", fmt.Sprintf("len(%s) == %s", index, r.count), false)
			}
			if r.absent != "" {
				facts = append(facts, &piece{fact: fmt.Sprintf("(%s) == (%s == nil)", r.absent, index)})
			}
		}
	}
	return facts
}
