package vc

import (
	"cmp"
	"fmt"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/encode"
	"github.com/flvet/flvet/logic/internal/kernel/term"
)

func (g *generator) command(c fl.Cmd) {
	if g.prepares(c) {
		return
	}
	switch c := c.(type) {
	case fl.Assign:
		for i, x := range g.values(c.Values) {
			if conv, ok := c.Values[i].(fl.Convert); ok && conv.To.Kind == fl.Ref {
				g.assume(g.Valid(x, conv.To)) // a program holds only nodes that exist
			}
			g.set(c.Vars[i], x)
		}
	case fl.Havoc:
		if c.In != nil {
			g.reveal(c.In) // first, or the value could not be a new node
		}
		x := g.Fresh(c.Var.Name, c.Var.Sort)
		if c.NonZero {
			g.assume(g.Not(g.Eq(x, g.Zero(c.Var.Sort))))
		}
		if c.In != nil {
			g.assume(g.Has(g.value(c.In), x))
		}
		g.set(c.Var, x)
	case fl.Load:
		g.load(c)
	case fl.Store:
		g.store(c)
	case fl.Disturb:
		g.disturb(c)
	case fl.Alloc:
		g.alloc(c)
	case fl.Free:
		g.free(c)
	case fl.Call:
		g.call(c)
	case fl.Assume:
		if !c.User {
			g.assume(g.value(c.Cond))
			return
		}
		g.reveal(c.Cond)
		before := g.at
		g.suppose(c.Cond, g.env())
		g.Premises = append(g.Premises, Premise{Category: fl.CatAssert, Pos: c.Site.Pos, before: before, after: g.at})
	case fl.Assert:
		if c.Message == "" {
			g.assert(c)
		} else {
			g.check(g.value(c.Cond), fault(c.Category, c.Site, c.Message))
		}
	default:
		panic(fmt.Sprintf("unknown command %T", c))
	}
}

func (g *generator) spot(ptr fl.Expr, field fl.Field, index fl.Expr) encode.Spot {
	at := encode.Spot{When: g.Bool(true), Node: g.value(ptr), Field: field}
	if index != nil {
		at.Index = g.value(index)
	}
	return at
}

func (g *generator) load(c fl.Load) {
	at := g.spot(c.Ptr, c.Field, c.Index)
	g.touch(at, c.Site, c.Ptr, "read")
	x := g.Read(g.Heap, c.Field, at.Node)
	if at.Index != nil {
		x = g.Item(x, at.Index)
	}
	g.set(c.Var, x)
	if c.Var.Sort != c.Field.Sort {
		g.assume(g.Valid(x, c.Var.Sort))
	}
}

func (g *generator) store(c fl.Store) {
	at, value := g.spot(c.Ptr, c.Field, c.Index), g.value(c.Value)
	touched := at
	if value.Sort != term.Int {
		touched.Index = nil // a sequence goes to many items
	}
	switch {
	case c.Lax && !c.Field.IsStorage():
		panic("a lax store is not to storage")
	case c.Lax:
		g.laxStore(touched, c.Site)
	default:
		g.touch(touched, c.Site, c.Ptr, "written")
		g.assume(g.Focus(at.Node, false))
		g.confine(g.Nodes(at.Node), c.Site, name(c.Site, c.Ptr)+" is written")
	}
	g.write(at, value)
}

// touch checks that a place is owned.
func (g *generator) touch(at encode.Spot, site fl.Site, ptr fl.Expr, verb string) {
	g.access(site, ptr, verb)
	if len(g.given.Spots) > 0 {
		g.check(g.mayTouch(at), fault(fl.CatAccess, site, name(site, ptr)+" is "+verb+", but only another of its fields may be owned"))
	}
}

func (g *generator) assert(c fl.Assert) {
	g.reveal(c.Cond)
	v := g.establish(c.Cond, g.env(), Check{Category: fl.CatAssert, Pos: c.Site.Pos}, g.speaker(), "assertion", via(c.Site))
	g.assume(g.Focus(v.Term, false))
	g.asserts++
	if g.cut = g.asserts; g.cut == g.Cut {
		g.Forget(g.Heap)
		g.assume(g.Focus(v.Term, false), g.MarkReads(v.Support))
		for _, p := range g.proc.Params {
			g.assume(g.Mark(g.old.Vars[p]))
		}
	}
}

func name(site fl.Site, x fl.Expr) string { return cmp.Or(site.Text, x.String()) }

func via(site fl.Site) string {
	if site.Via == "" {
		return ""
	}
	return " (in " + site.Via + ")"
}

func fault(category fl.Category, site fl.Site, text string) Check {
	return Check{Category: category, Pos: site.Pos, Fault: text + via(site)}
}

// access checks that ptr is an owned node, and returns it.
func (g *generator) access(site fl.Site, ptr fl.Expr, verb string) *term.Term {
	x := g.value(ptr)
	g.assume(g.Mark(x))
	g.check(g.Not(g.IsNil(x)), fault(fl.CatNil, site, name(site, ptr)+" may be nil"))
	g.check(g.Mem(x, g.owned), fault(fl.CatAccess, site, name(site, ptr)+" is "+verb+" but may not be owned"))
	return x
}

func (g *generator) free(c fl.Free) {
	var nodes *term.Term
	if c.X.Type().Kind == fl.Ref {
		nodes = g.WithAttached(g.access(c.Site, c.X, "freed"), c.X.Type().Node)
	} else {
		nodes = g.value(c.X)
		g.check(g.Subset(nodes, g.owned), fault(fl.CatAccess, c.Site, name(c.Site, c.X)+" is freed but may not be owned"))
	}
	g.confine(nodes, c.Site, name(c.Site, c.X)+" is freed")
	g.owned = g.Minus(g.owned, nodes)
}
