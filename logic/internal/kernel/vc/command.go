package vc

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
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
		x := g.Fresh(c.Var.Name, c.Var.Sort)
		if g.set(c.Var, x); c.NonZero {
			g.assume(g.Not(g.Eq(x, g.Zero(c.Var.Sort))))
		}
	case fl.Load:
		x := g.Read(g.Heap, c.Field, g.access(c.Site, c.Ptr, "read"))
		if g.set(c.Var, x); c.Var.Sort != c.Field.Sort {
			g.assume(g.Valid(x, c.Var.Sort))
		}
	case fl.Store:
		at := g.access(c.Site, c.Ptr, "written")
		g.confine(g.Nodes(at), c.Site, name(c.Site, c.Ptr)+" is written")
		value := g.value(c.Value)
		heap, valid := g.Store(g.Heap, c.Field, at, value)
		g.Heap = heap
		g.assume(valid)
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

func (g *generator) assert(c fl.Assert) {
	g.reveal(c.Cond)
	v := g.establish(c.Cond, g.env(), Check{Category: fl.CatAssert, Pos: c.Site.Pos}, "assertion", via(c.Site))
	g.asserts++
	if g.cut = g.asserts; g.cut == g.Cut {
		g.Forget(g.Heap)
		g.assume(g.MarkReads(v.Support))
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
		nodes = g.Nodes(g.access(c.Site, c.X, "freed"))
	} else {
		nodes = g.value(c.X)
		g.check(g.Subset(nodes, g.owned), fault(fl.CatAccess, c.Site, name(c.Site, c.X)+" is freed but may not be owned"))
	}
	g.confine(nodes, c.Site, name(c.Site, c.X)+" is freed")
	g.owned = g.Minus(g.owned, nodes)
}

// call hands the support of the precondition to the callee, which changes
// nothing else, and takes back the support of the postcondition.
func (g *generator) call(c fl.Call) {
	callee, args := g.Index.Proc(c.Proc), g.values(c.Args)
	effects, before := callee.Effects, encode.Bind(g.Heap, callee.Params, args)
	where := " at this call of " + callee.Name.Local + via(c.Site)
	check := Check{Category: fl.CatPre, Pos: c.Site.Pos}
	given := g.establish(fl.Conjoin(callee.Pre), encode.Env{State: before, Old: before}, check, "precondition", where).Support
	check.Fault = "the precondition may read a node that is not owned" + where
	g.check(g.Subset(given, g.owned), check)
	if len(effects.Writes) > 0 || effects.Frees {
		g.confine(given, c.Site, "a node is passed to "+callee.Name.Local+" to change")
	}

	since, called := g.Clock(), g.at
	g.Heap, g.callees = g.Havoc(g.Heap, effects, given), defs.AddNew(g.callees, callee.Name)
	for _, v := range c.Results {
		args = append(args, g.Fresh(v.Name, v.Sort))
		g.set(v, args[len(args)-1])
	}
	after := encode.Bind(g.Heap, slices.Concat(callee.Params, callee.Results), args)
	back := g.suppose(fl.Conjoin(callee.Post), encode.Env{State: after, Old: before}).Support
	switch {
	case callee.Mode == fl.Heapless:
		g.owned = g.Minus(g.owned, given)
	case effects.None():
		g.assume(g.Subset(back, given))
	case !effects.Allocs && !effects.Frees:
		if g.assume(g.Equal(back, given)); g.owned == given {
			g.owned = back
		}
	case !effects.Frees:
		g.assume(g.oldOrNew(back, given, since), g.Subset(given, back))
		if g.owned == given { // then the next call's precondition is often owned by its very form
			g.owned = g.Nodes()
		}
		g.owned = g.Nodes(g.owned, back)
	default:
		g.assume(g.oldOrNew(back, given, since))
		g.owned = g.Nodes(g.Minus(g.owned, given), back)
	}
	// Nothing checks a trusted postcondition. A plain false says that the call does not return.
	if _, plain := fl.Conjoin(callee.Post).(fl.BoolLit); callee.Trusted && !plain {
		g.Premises = append(g.Premises, Premise{Category: fl.CatPost, Pos: c.Site.Pos, Callee: callee.Name, before: called, after: g.at})
	}
}

// oldOrNew says that each of the nodes is in old, or was born after since.
func (g *generator) oldOrNew(nodes, old *term.Term, since int) *term.Term {
	if since == g.Clock() {
		return g.Subset(nodes, old)
	}
	return g.Forall(nodes, func(u *term.Term) *term.Term { return g.Or(g.Mem(u, old), g.BornAfter(u, since)) })
}
