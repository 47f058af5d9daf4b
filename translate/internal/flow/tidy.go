package flow

import (
	"slices"

	"github.com/flvet/flvet/internal/rewrite"
	"github.com/flvet/flvet/logic/fl"
)

// Tidy returns blocks that do the same with fewer jumps and copies. It may
// change its argument. Temps holds the variables that may disappear; no
// annotation may mention one.
func Tidy(blocks []fl.Block, temps map[fl.Var]bool) []fl.Block {
	blocks = Straighten(blocks)
	for i := range blocks {
		propagate(&blocks[i], temps)
	}
	for changed := true; changed; {
		changed = false
		reads := map[fl.Var]int{}
		reader(func(v fl.Var) { reads[v]++ }).Blocks(blocks)
		for i := range blocks {
			b, before := &blocks[i], len(blocks[i].Cmds)
			prune(b, func(v fl.Var) bool { return temps[v] && reads[v] == 0 })
			coalesce(b, func(v fl.Var) bool { return temps[v] && reads[v] == 1 })
			changed = changed || len(b.Cmds) < before
		}
	}
	return Straighten(blocks)
}

// propagate replaces each temporary that is a copy by its original, and drops
// the nil checks of pointers that the block has already used.
func propagate(b *fl.Block, temps map[fl.Var]bool) {
	copies, nonNil := map[fl.Var]fl.Expr{}, map[fl.Var]bool{}
	copiedTo := map[fl.Var][]fl.Var{} // the temporaries that have been copies of each variable
	r := rewrite.Rewriter{Expr: rewrite.Substitute(func(v fl.Var) fl.Expr {
		if e, ok := copies[v]; ok {
			return e
		}
		return v
	})}
	var cmds []fl.Cmd
	for _, c := range b.Cmds {
		c = r.Cmd(c)
		if p, ok := dereferenced(c).(fl.Var); ok {
			if _, check := c.(fl.Assert); check && nonNil[p] {
				continue
			}
			nonNil[p] = true
		}
		cmds = append(cmds, c)
		set := targets(c)
		if a, ok := c.(fl.Assign); ok {
			for i, v := range set {
				if delete(copies, v); temps[v] && simple(a.Values[i]) {
					copies[v] = a.Values[i]
					copiedTo[base(a.Values[i])] = append(copiedTo[base(a.Values[i])], v)
				}
			}
		}
		for _, v := range set {
			if _, ok := c.(fl.Assign); !ok {
				delete(copies, v)
			}
			_, nonNil[v] = c.(fl.Alloc)
			for _, t := range copiedTo[v] {
				if base(copies[t]) == v {
					delete(copies, t)
				}
			}
			delete(copiedTo, v)
		}
	}
	b.Cmds, b.Exit = cmds, r.Exit(b.Exit)
}

// dereferenced returns a pointer that cannot be nil after c, if there is one.
func dereferenced(c fl.Cmd) fl.Expr {
	switch c := c.(type) {
	case fl.Load:
		return c.Ptr
	case fl.Store:
		if !c.Lax {
			return c.Ptr
		}
	case fl.Assert:
		if e, ok := c.Cond.(fl.Binary); ok && c.Category == fl.CatNil && e.Op == fl.Ne {
			if _, ok := e.Y.(fl.Nil); ok {
				return e.X
			}
		}
	}
	return nil
}

// simple reports whether e is a constant, a variable or the address of a part.
func simple(e fl.Expr) bool { return len(fl.Operands(e)) == 0 || base(e) != fl.Var{} }

// base returns the variable of a simple expression, or the zero Var.
func base(e fl.Expr) fl.Var {
	if inner, ok := e.(fl.Inner); ok {
		return base(inner.X)
	}
	v, _ := e.(fl.Var)
	return v
}

// prune drops the assignments whose values nothing reads.
func prune(b *fl.Block, unread func(fl.Var) bool) {
	overwritten := map[fl.Var]bool{}
	read := reader(func(v fl.Var) { delete(overwritten, v) })
	live := func(v fl.Var) bool { return !unread(v) && !overwritten[v] }
	var cmds []fl.Cmd
	for _, c := range slices.Backward(b.Cmds) {
		switch a := c.(type) {
		case fl.Assign:
			var kept fl.Assign
			for i, v := range a.Vars {
				if same, _ := a.Values[i].(fl.Var); live(v) && same != v {
					kept.Vars, kept.Values = append(kept.Vars, v), append(kept.Values, a.Values[i])
				}
			}
			if c = kept; len(kept.Vars) == 0 {
				continue
			}
		case fl.Havoc:
			if !live(a.Var) && a.In == nil {
				continue
			}
		}
		for _, v := range targets(c) {
			overwritten[v] = true
		}
		cmds = append(cmds, read.Cmd(c))
	}
	slices.Reverse(cmds)
	b.Cmds = cmds
}

// coalesce turns "t = ...; x = t" into "x = ...", if nothing else reads t.
func coalesce(b *fl.Block, readOnce func(fl.Var) bool) {
	var cmds []fl.Cmd
	for _, c := range b.Cmds {
		if a, ok := c.(fl.Assign); ok && len(a.Vars) == 1 && len(cmds) > 0 {
			last, x := &cmds[len(cmds)-1], a.Vars[0]
			t, _ := a.Values[0].(fl.Var)
			if set := targets(*last); readOnce(t) && t.Sort == x.Sort && slices.Contains(set, t) && !slices.Contains(set, x) {
				*last = rewrite.Rewriter{Set: func(v fl.Var) fl.Var {
					if v == t {
						return x
					}
					return v
				}}.Cmd(*last)
				continue
			}
		}
		cmds = append(cmds, c)
	}
	b.Cmds = cmds
}
