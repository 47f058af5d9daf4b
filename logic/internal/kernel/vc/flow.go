package vc

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/encode"
	"github.com/flvet/flvet/logic/internal/kernel/term"
)

// run visits each block once, after all that lead to it but for back edges.
func (g *generator) run() {
	g.enter()
	blocks := g.proc.Blocks
	if len(blocks) == 0 {
		return
	}
	order, loops := analyze(blocks)
	waiting := make([]*state, len(blocks))
	waiting[0] = g.state
	for _, i := range order {
		g.state, g.within = waiting[i], nil
		for _, l := range loops {
			if l.body[i] {
				g.within = append(g.within, l)
			}
			if l.head == i {
				g.enterLoop(l)
			}
		}
		for _, c := range blocks[i].Cmds {
			g.command(c)
		}
		g.revealAll()
		follow := func(target int) {
			back := slices.IndexFunc(g.within, func(l *loop) bool { return l.head == target })
			switch {
			case back >= 0:
				g.repeatLoop(g.within[back])
			case waiting[target] == nil:
				waiting[target] = g.state
			default:
				waiting[target] = g.join(waiting[target], g.state)
			}
		}
		switch exit := blocks[i].Exit.(type) {
		case fl.Goto:
			follow(exit.Target)
		case fl.If:
			cond, other := g.value(exit.Cond), g.clone()
			g.assume(cond)
			follow(exit.Then)
			g.state = other
			g.assume(g.Not(cond))
			follow(exit.Else)
		case fl.Return:
			g.leave(exit)
		default:
			panic("a block has no exit")
		}
	}
}

// enter assumes the precondition, and owns its support.
func (g *generator) enter() {
	g.state = &state{State: encode.Bind(g.Entry, nil, nil), at: g.entry, made: g.Nodes(), known: map[*term.Term]bool{}}
	for _, p := range g.proc.Params {
		g.set(p, g.Fresh(p.Name, p.Sort))
	}
	g.old = g.clone().State
	pre := g.suppose(fl.Conjoin(g.proc.Pre), g.env())
	g.given = pre
	g.owned = pre.Support
	g.assume(g.exist(pre.Support))
	if len(g.proc.Pre) > 0 {
		// What the function adds to its type's invariant is the likelier to be at fault.
		own := slices.IndexFunc(g.proc.Pre, func(c fl.Clause) bool { return c.Of == "" })
		pos := g.proc.Pre[max(own, 0)].Pos
		g.premise(fl.CatPre, pos, g.paths(false, func(p *point) *term.Term { return g.And(g.Bool(p == g.at), p.fact) }))
		g.check(g.Subset(pre.Clouded, pre.Support), Check{Category: fl.CatSpec, Pos: pos, Fault: "the precondition" + hidesReads})
	}
}

const hidesReads = " may read a node under cloud that is outside its support"

func (g *generator) premise(category fl.Category, pos fl.Pos, fact *term.Term) {
	g.Premises = append(g.Premises, Premise{Category: category, Pos: pos, fact: fact})
}

// leave checks the postcondition, and that it accounts for the owned nodes.
func (g *generator) leave(r fl.Return) {
	p, pos := g.proc, r.Site.Pos
	args := make([]*term.Term, len(p.Params))
	for i, v := range p.Params {
		args[i] = g.old.Vars[v]
	}
	results := g.values(r.Values)
	for _, x := range results {
		g.assume(g.MarkValue(x))
	}
	env := encode.Env{State: encode.Bind(g.Heap, slices.Concat(p.Params, p.Results), append(args, results...)), Old: g.old}
	post := g.establish(fl.Conjoin(p.Post), env, Check{Category: fl.CatPost, Pos: pos}, g.speaker(), "postcondition", "")
	if p.Mode != fl.Heapless {
		g.check(g.Subset(post.Support, g.owned), Check{Category: fl.CatPost, Pos: pos, Fault: "the postcondition may read a node that is not owned"})
	}
	g.keep(pos, env)
	handed := post.Support
	if p.Effects.None() {
		handed = g.Nodes(handed, g.owned)
	}
	if len(p.Post) > 0 {
		g.check(g.Subset(post.Clouded, handed), Check{Category: fl.CatSpec, Pos: p.Post[0].Pos, Fault: "the postcondition" + hidesReads})
	}
	if !p.Effects.None() {
		g.account(handed, pos, "the postcondition")
	}
}

// account checks that each owned node is kept, or was allocated here.
func (g *generator) account(kept *term.Term, pos fl.Pos, clause string) {
	if g.proc.Mode != fl.Exact {
		return
	}
	u := g.AnyNode("leaked")
	made := g.BornAfter(u, 0)
	if g.proc.Effects.Gains {
		made = g.Mem(u, g.made)
	}
	dropped := g.Or(g.droppable(g.proc, u), g.And(g.isStorage(u), g.BornAfter(u, 0)))
	g.check(g.Or(g.Not(g.Mem(u, g.owned)), g.Mem(u, kept), made, dropped),
		Check{Category: fl.CatLeak, Pos: pos, Fault: "a node may leak, being owned but not in the support of " + clause})
}

// analyze returns the reachable blocks in reverse postorder, and the loops.
func analyze(blocks []fl.Block) (order []int, loops []*loop) {
	seen, active := make([]bool, len(blocks)), make([]bool, len(blocks))
	preds, latches := make([][]int, len(blocks)), make([][]int, len(blocks))
	var visit func(int)
	visit = func(i int) {
		seen[i], active[i] = true, true
		for _, next := range slices.Backward(blocks[i].Successors()) {
			preds[next] = append(preds[next], i)
			if active[next] {
				latches[next] = append(latches[next], i)
			} else if !seen[next] {
				visit(next)
			}
		}
		active[i], order = false, append(order, i)
	}
	visit(0)
	slices.Reverse(order)
	for _, head := range order {
		if len(latches[head]) == 0 {
			continue
		}
		l := &loop{head: head, body: make([]bool, len(blocks))}
		l.body[head] = true
		for work := latches[head]; len(work) > 0; work = work[1:] {
			if i := work[0]; !l.body[i] {
				l.body[i], work = true, append(work, preds[i]...)
			}
		}
		if head != 0 && l.body[0] {
			panic("a loop has a second entry")
		}
		if blocks[head].Loop != nil {
			l.Loop = *blocks[head].Loop
		}
		loops = append(loops, l)
	}
	return order, loops
}
