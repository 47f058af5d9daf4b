package vc

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
	"github.com/flvet/flvet/logic/internal/kernel/term"
)

// A newborn is a node that only variables know of so far. Its birth is put off
// until something uses it or the block ends, and the stores to it meanwhile
// become its first values. So building a node needs no frame rule.
type newborn struct {
	node   *term.Term
	sort   fl.Sort
	fields map[fl.Field]*term.Term
}

func (g *generator) alloc(c fl.Alloc) {
	n := &newborn{g.Const("new", c.Var.Name, term.Ref), c.Var.Sort, map[fl.Field]*term.Term{}}
	g.Vars[c.Var], g.unborn = n.node, append(g.unborn, n)
	if g.looksBack {
		g.bear(n)
	}
}

// looksBack reports whether a clause of p may ask what a new node held at entry,
// as old(ret.key) does. The answer must be zero, so no birth is put off then.
func looksBack(p *fl.Proc) (found bool) {
	for _, e := range (&defs.Proc{Proc: p}).Annotations() {
		fl.Walk(e, func(e fl.Expr) {
			if old, ok := e.(fl.Unary); ok && old.Op == fl.Old {
				fl.Walk(old.X, func(e fl.Expr) {
					v, ok := e.(fl.Var)
					number := v.Sort.Kind != fl.Ref && v.Sort.Elem != fl.Ref && v.Sort.Domain <= fl.String
					found = found || ok && !number && !slices.Contains(p.Params, v)
				})
			}
		})
	}
	return found
}

// newborn returns the unborn node that e names, or nil.
func (g *generator) newborn(e fl.Expr) *newborn {
	if v, ok := e.(fl.Var); ok {
		for _, n := range g.unborn {
			if n.node == g.Vars[v] {
				return n
			}
		}
	}
	return nil
}

// prepares carries out c if all it does is copy an unborn node or store to it.
func (g *generator) prepares(c fl.Cmd) bool {
	switch c := c.(type) {
	case fl.Assign:
		if len(c.Vars) == 1 && g.newborn(c.Values[0]) != nil {
			g.Vars[c.Vars[0]] = g.newborn(c.Values[0]).node
			return true
		}
	case fl.Store:
		if c.Field.IsStorage() {
			return false
		}
		value := g.value(c.Value) // which may be the node itself
		if n := g.newborn(c.Ptr); n != nil {
			n.fields[c.Field] = value
			return true
		}
	}
	return false
}

// reveal gives birth to the nodes that e names.
func (g *generator) reveal(e fl.Expr) {
	fl.Walk(e, func(e fl.Expr) {
		if n := g.newborn(e); n != nil {
			g.bear(n)
		}
	})
}

func (g *generator) revealAll() {
	for len(g.unborn) > 0 {
		g.bear(g.unborn[0])
	}
}

func (g *generator) bear(n *newborn) {
	g.unborn = slices.DeleteFunc(g.unborn, func(m *newborn) bool { return m == n })
	nodes, fact := g.Alloc(g.Heap, n.node, n.sort, n.fields)
	g.assume(fact, g.Mark(n.node))
	g.owned, g.made = g.Nodes(g.owned, nodes), g.Nodes(g.made, nodes)
}
