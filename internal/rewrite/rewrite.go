// Package rewrite maps the parts of a procedure's commands.
package rewrite

import "github.com/flvet/flvet/logic/fl"

// A Rewriter maps the parts of commands. A nil function changes nothing.
type Rewriter struct {
	Expr func(fl.Expr) fl.Expr // gets each whole expression
	Set  func(fl.Var) fl.Var   // gets each variable that is set
	Site func(fl.Site) fl.Site
}

func apply[T any](f func(T) T, x T) T {
	if f == nil {
		return x
	}
	return f(x)
}

func each[T any](f func(T) T, xs []T) []T {
	var ys []T
	for _, x := range xs {
		ys = append(ys, apply(f, x))
	}
	return ys
}

// Cmd returns a rewritten copy of c.
func (r Rewriter) Cmd(c fl.Cmd) fl.Cmd {
	switch c := c.(type) {
	case fl.Assign:
		return fl.Assign{Values: each(r.Expr, c.Values), Vars: each(r.Set, c.Vars)}
	case fl.Havoc:
		c.In = r.optional(c.In)
		c.Var = apply(r.Set, c.Var)
		return c
	case fl.Load:
		c.Index = r.optional(c.Index)
		c.Site, c.Ptr, c.Var = apply(r.Site, c.Site), apply(r.Expr, c.Ptr), apply(r.Set, c.Var)
		return c
	case fl.Store:
		c.Index = r.optional(c.Index)
		c.Site, c.Ptr, c.Value = apply(r.Site, c.Site), apply(r.Expr, c.Ptr), apply(r.Expr, c.Value)
		return c
	case fl.Alloc:
		return fl.Alloc{Site: apply(r.Site, c.Site), Var: apply(r.Set, c.Var)}
	case fl.Free:
		return fl.Free{Site: apply(r.Site, c.Site), X: apply(r.Expr, c.X)}
	case fl.Call:
		c.Site, c.Args, c.Results = apply(r.Site, c.Site), each(r.Expr, c.Args), each(r.Set, c.Results)
		return c
	case fl.Assume:
		c.Site, c.Cond = apply(r.Site, c.Site), apply(r.Expr, c.Cond)
		return c
	case fl.Assert:
		c.Site, c.Cond = apply(r.Site, c.Site), apply(r.Expr, c.Cond)
		return c
	case fl.Disturb:
		c.Site = apply(r.Site, c.Site)
		return c
	}
	panic("unknown command")
}

func (r Rewriter) optional(e fl.Expr) fl.Expr {
	if e == nil {
		return nil
	}
	return apply(r.Expr, e)
}

// Exit returns a rewritten copy of e.
func (r Rewriter) Exit(e fl.Exit) fl.Exit {
	switch e := e.(type) {
	case fl.Goto:
		return e
	case fl.If:
		e.Site, e.Cond = apply(r.Site, e.Site), apply(r.Expr, e.Cond)
		return e
	case fl.Return:
		return fl.Return{Site: apply(r.Site, e.Site), Values: each(r.Expr, e.Values)}
	}
	panic("unknown exit")
}

// Clauses returns a rewritten copy of cs.
func (r Rewriter) Clauses(cs []fl.Clause) []fl.Clause {
	return each(func(c fl.Clause) fl.Clause {
		c.Pos, c.Expr = r.pos(c.Pos), apply(r.Expr, c.Expr)
		return c
	}, cs)
}

func (r Rewriter) pos(p fl.Pos) fl.Pos { return apply(r.Site, fl.Site{Pos: p}).Pos }

// Blocks returns a rewritten copy of blocks.
func (r Rewriter) Blocks(blocks []fl.Block) []fl.Block {
	return each(func(b fl.Block) fl.Block {
		if b.Loop != nil {
			site := apply(r.Site, fl.Site{Pos: b.Loop.Pos, Via: b.Loop.Via})
			b.Loop = &fl.Loop{
				Pos: site.Pos, Via: site.Via,
				Inv: r.Clauses(b.Loop.Inv), Decreases: r.Clauses(b.Loop.Decreases), Over: r.optional(b.Loop.Over),
			}
		}
		b.Cmds, b.Exit = each(r.Cmd, b.Cmds), r.Exit(b.Exit)
		return b
	}, blocks)
}

// Proc returns a rewritten copy of p.
func (r Rewriter) Proc(p fl.Proc) fl.Proc {
	p.Pos, p.Pre, p.Post, p.Blocks = r.pos(p.Pos), r.Clauses(p.Pre), r.Clauses(p.Post), r.Blocks(p.Blocks)
	p.Decreases = r.Clauses(p.Decreases)
	return p
}

// Retarget returns e with each of its successors i replaced by f(i).
func Retarget(e fl.Exit, f func(int) int) fl.Exit {
	switch e := e.(type) {
	case fl.Goto:
		return fl.Goto{Target: f(e.Target)}
	case fl.If:
		e.Then, e.Else = f(e.Then), f(e.Else)
		return e
	}
	return e
}

// Substitute returns the function that replaces each variable v by f(v). The
// variables that the expression binds must map to themselves.
func Substitute(f func(fl.Var) fl.Expr) func(fl.Expr) fl.Expr {
	var subst func(fl.Expr) fl.Expr
	subst = func(e fl.Expr) fl.Expr {
		if v, ok := e.(fl.Var); ok {
			return f(v)
		}
		return fl.Map(e, subst)
	}
	return subst
}
