package repro

import (
	"fmt"
	"slices"

	"github.com/flvet/flvet/logic/fl"
)

// inline replaces the calls at pos by their callees' bodies, and reports
// whether there were any.
func inline(prog *fl.Program, p *fl.Proc, pos fl.Pos) (changed bool) {
	p.Blocks = slices.Clone(p.Blocks)
	var work []int
	for i := range p.Blocks {
		work = append(work, i)
	}
	for ; len(work) > 0; work = work[1:] {
		b := p.Blocks[work[0]]
		i := slices.IndexFunc(b.Cmds, func(c fl.Cmd) bool {
			call, ok := c.(fl.Call)
			return ok && call.Site.Pos == pos && len(procNamed(prog, call.Proc).Blocks) > 0
		})
		if i < 0 {
			continue
		}
		call, after := b.Cmds[i].(fl.Call), len(p.Blocks)
		callee, r := procNamed(prog, call.Proc), renaming(after)
		pass := fl.Assign{Vars: each(callee.Params, r.variable), Values: call.Args}
		p.Blocks[work[0]] = fl.Block{Loop: b.Loop, Cmds: append(slices.Clone(b.Cmds[:i]), pass), Exit: fl.Goto{Target: after + 1}}
		p.Blocks = append(p.Blocks, fl.Block{Cmds: b.Cmds[i+1:], Exit: b.Exit})
		for _, inner := range callee.Blocks {
			inner.Cmds = each(inner.Cmds, r.command)
			switch e := inner.Exit.(type) {
			case fl.Goto:
				inner.Exit = fl.Goto{Target: after + 1 + e.Target}
			case fl.If:
				inner.Exit = fl.If{Site: e.Site, Cond: r.expr(e.Cond), Then: after + 1 + e.Then, Else: after + 1 + e.Else}
			case fl.Return:
				inner.Cmds = append(inner.Cmds, fl.Assign{Vars: call.Results, Values: each(e.Values, r.expr)})
				inner.Exit = fl.Goto{Target: after}
			}
			p.Blocks = append(p.Blocks, inner)
		}
		changed, work = true, append(work, after)
	}
	return changed
}

// copyIDs is how many IDs of variables each copy of a callee has to itself.
const copyIDs = 1 << 20

// A renaming gives one copy of a callee its own variables.
type renaming int

func (r renaming) variable(v fl.Var) fl.Var {
	v.ID += int(r) * copyIDs
	return v
}

func (r renaming) expr(e fl.Expr) fl.Expr {
	switch e := e.(type) {
	case fl.Var:
		return r.variable(e)
	case fl.Let:
		return fl.Let{Var: r.variable(e.Var), Value: r.expr(e.Value), Body: r.expr(e.Body)}
	case fl.All:
		e.Var = r.variable(e.Var)
		return fl.Map(e, r.expr)
	case nil: // an optional operand
		return nil
	}
	return fl.Map(e, r.expr)
}

func (r renaming) command(c fl.Cmd) fl.Cmd {
	switch c := c.(type) {
	case fl.Assign:
		return fl.Assign{Vars: each(c.Vars, r.variable), Values: each(c.Values, r.expr)}
	case fl.Havoc:
		c.Var = r.variable(c.Var)
		c.In = r.expr(c.In)
		return c
	case fl.Load:
		return fl.Load{Site: c.Site, Var: r.variable(c.Var), Ptr: r.expr(c.Ptr), Field: c.Field, Index: r.expr(c.Index)}
	case fl.Store:
		c.Ptr = r.expr(c.Ptr)
		c.Index = r.expr(c.Index)
		c.Value = r.expr(c.Value)
		return c
	case fl.Alloc:
		return fl.Alloc{Site: c.Site, Var: r.variable(c.Var)}
	case fl.Call:
		return fl.Call{Site: c.Site, Results: each(c.Results, r.variable), Proc: c.Proc, Args: each(c.Args, r.expr)}
	case fl.Assume:
		c.Cond = r.expr(c.Cond)
		return c
	case fl.Assert:
		c.Cond = r.expr(c.Cond)
		return c
	case fl.Disturb:
		return c
	}
	panic(fmt.Sprintf("repro: unexpected command %T", c)) // unchecked has removed each Free
}

func each[T, U any](xs []T, f func(T) U) []U {
	ys := make([]U, len(xs))
	for i, x := range xs {
		ys[i] = f(x)
	}
	return ys
}
