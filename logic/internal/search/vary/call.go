package vary

import (
	"slices"

	"github.com/flvet/flvet/internal/rewrite"
	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/words"
)

// A namer makes variables that no front end does.
type namer struct{ made int }

func (n *namer) fresh(like fl.Var) fl.Var {
	n.made++
	like.ID = -1<<24 - n.made
	return like
}

// Promise assumes some more postconditions after each call of callee.
func Promise(blocks []fl.Block, callee *fl.Proc, claims []fl.Expr) []fl.Block {
	var names namer
	return expand(blocks, func(c fl.Cmd) []fl.Cmd {
		call, ok := c.(fl.Call)
		if !ok || call.Proc != callee.Name {
			return []fl.Cmd{c}
		}
		before, after := names.suppose(call, callee, claims)
		return slices.Concat(before, []fl.Cmd{c}, after)
	})
}

// suppose returns the commands that go around a call to assume some postconditions. It leaves
// out those that ask for the old value of what was not known before the call.
func (n *namer) suppose(call fl.Call, callee *fl.Proc, claims []fl.Expr) (before, after []fl.Cmd) {
	var values []fl.Expr
	for i, param := range callee.Params {
		arg := n.fresh(param)
		before = append(before, fl.Assign{Vars: []fl.Var{arg}, Values: call.Args[i : i+1]})
		values = append(values, arg)
	}
	for _, result := range call.Results {
		values = append(values, result)
	}
	names := slices.Concat(callee.Params, callee.Results)
	var remember func(fl.Expr) fl.Expr
	remember = func(e fl.Expr) fl.Expr {
		old, ok := e.(fl.Unary)
		if !ok || old.Op != fl.Old {
			return fl.Map(e, remember)
		}
		v := n.fresh(fl.Var{Name: old.String(), Sort: old.Type()})
		before = append(before, fl.Assign{Vars: []fl.Var{v}, Values: []fl.Expr{old.X}})
		return v
	}
	for _, claim := range claims {
		if looksBackOnlyAt(claim, callee.Params) {
			after = append(after, fl.Assume{Cond: remember(words.Substitute(claim, names, values)), User: true})
		}
	}
	return before, after
}

// looksBackOnlyAt reports whether each old in e [mentionsOnly] params.
func looksBackOnlyAt(e fl.Expr, params []fl.Var) bool {
	only := true
	fl.Walk(e, func(e fl.Expr) {
		if old, ok := e.(fl.Unary); ok && old.Op == fl.Old {
			only = only && mentionsOnly(old.X, params)
		}
	})
	return only
}

// mentionsOnly reports whether e has no variables but vars and those that it binds.
func mentionsOnly(e fl.Expr, vars []fl.Var) bool {
	only, known := true, slices.Clone(vars)
	fl.Walk(e, func(e fl.Expr) {
		switch e := e.(type) {
		case fl.Let:
			known = append(known, e.Var)
		case fl.All:
			known = append(known, e.Var)
		case fl.Var:
			only = only && slices.Contains(known, e)
		}
	})
	return only
}

// Inline puts the body of callee, which has no loop, in place of each call. What its
// postcondition says is still assumed, since that may be hard to prove again.
func Inline(blocks []fl.Block, callee *fl.Proc) []fl.Block {
	var names namer
	isCall := func(c fl.Cmd) bool {
		call, ok := c.(fl.Call)
		return ok && call.Proc == callee.Name
	}
	blocks = slices.Clone(blocks)
	for at := range len(blocks) {
		// The last call goes first, so that the others stay in this block.
		for i, c := range slices.Backward(blocks[at].Cmds) {
			if isCall(c) {
				blocks = names.inline(blocks, at, i, callee)
			}
		}
	}
	return blocks
}

// inline expands the call that is command i of a block.
func (n *namer) inline(blocks []fl.Block, at, i int, callee *fl.Proc) []fl.Block {
	caller := blocks[at]
	call, _ := caller.Cmds[i].(fl.Call)
	renamed := map[fl.Var]fl.Var{}
	rename := func(v fl.Var) fl.Var {
		if _, ok := renamed[v]; !ok {
			renamed[v] = n.fresh(v)
		}
		return renamed[v]
	}
	r := rewrite.Rewriter{
		Set:  rename,
		Expr: rewrite.Substitute(func(v fl.Var) fl.Expr { return rename(v) }),
		Site: func(fl.Site) fl.Site { return fl.Site{} },
	}
	enter := fl.Assign{Values: call.Args}
	for _, param := range callee.Params {
		enter.Vars = append(enter.Vars, rename(param))
	}
	before, after := n.suppose(call, callee, words.Conjuncts(fl.Conjoin(callee.Post)))
	rest, first := len(blocks), len(blocks)+1
	blocks[at].Cmds = slices.Concat(caller.Cmds[:i], before, []fl.Cmd{enter})
	blocks[at].Exit = fl.Goto{Target: first}
	blocks = append(blocks, fl.Block{Cmds: slices.Concat(after, caller.Cmds[i+1:]), Exit: caller.Exit})
	for _, b := range r.Blocks(expand(callee.Blocks, codeOnly)) {
		b.Exit = rewrite.Retarget(b.Exit, func(next int) int { return first + next })
		if ret, ok := b.Exit.(fl.Return); ok {
			b.Cmds = append(b.Cmds, fl.Assign{Vars: call.Results, Values: ret.Values})
			b.Exit = fl.Goto{Target: rest}
		}
		blocks = append(blocks, b)
	}
	return blocks
}

// codeOnly drops the annotations that may speak of a callee's entry.
func codeOnly(c fl.Cmd) []fl.Cmd {
	switch c := c.(type) {
	case fl.Assert:
		if c.Message == "" {
			return nil
		}
	case fl.Assume:
		if c.User {
			return nil
		}
	}
	return []fl.Cmd{c}
}
