package lower

import (
	"go/types"
	"slices"

	"golang.org/x/tools/go/ssa"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/model"
)

// The runs of a [probe] must leave no trace. A refusal here only means that the function has no facts.

// run lowers one call of the subject, and returns the scalars of its results.
func (p *probe) run(args ...[]fl.Expr) []fl.Expr {
	c := p.isolated(p.subject, nil, map[*address]*address{})
	declared := c.fn.Signature
	fn := c.declared()
	if fn != nil {
		declared = fn.Signature()
	}
	var values []value
	for i, param := range slices.Collect(receiverFirst(declared).Params().Variables()) {
		values = append(values, value{leaves: p.carry(args[i], p.sig.Params().At(i).Type(), param.Type())})
	}
	var each [][]fl.Var
	for r := range declared.Results().Variables() {
		each = append(each, p.tempsFor("a result", r.Type()))
	}
	p.runBody(c, values, slices.Concat(each...))
	var results []fl.Expr
	for i, vars := range each {
		results = append(results, p.carry(exprs(vars), declared.Results().At(i).Type(), p.sig.Results().At(i).Type())...)
	}
	return results
}

// receiverFirst returns sig with its receiver, if it has one, as a parameter.
func receiverFirst(sig *types.Signature) *types.Signature {
	if sig.Recv() == nil {
		return sig
	}
	return model.MethodType(sig.Recv().Type(), sig)
}

// runBody lowers the body of c, whether or not it has a contract.
func (p *probe) runBody(c *closure, args []value, results []fl.Var) {
	var callee *frame
	switch fn := c.declared(); {
	case fn == nil:
		callee = p.frameOf(c)
	case p.hasBody(fn):
		call := &ssa.Call{Call: ssa.CallCommon{Value: c.fn}}
		c.maker.checkInstance(call, fn)
		callee = c.maker.helperFrame(call, fn)
	case p.Callee(fn).Helper != nil && !Tagged(*p.Callee(fn).Helper):
		var scalars []fl.Expr
		for _, arg := range args {
			scalars = append(scalars, arg.leaves...)
		}
		p.spliceBody(fn, p.Callee(fn).Helper, scalars, results)
		return
	default:
		p.refuse("%s has no body", fn.Name())
	}
	after := p.newBlock()
	callee.run(args, func(values []fl.Expr) {
		p.assign(results, values)
		p.exit(fl.Goto{Target: after})
	})
	p.current = after
}

// isolated returns c with copies of the captured variables that can change, whose values are unknown.
// Literals that share a variable share its copy.
func (p *probe) isolated(c *closure, around []*closure, shared map[*address]*address) *closure {
	if slices.Contains(around, c) {
		p.refuse("the literal is recursive")
	}
	alone := *c
	alone.bindings = slices.Clone(c.bindings)
	if !c.isLiteral() && slices.ContainsFunc(c.bindings, value.static) {
		p.refuse("the receiver is the address of a variable")
	}
	for i, captured := range c.captures() {
		a := captured.value.addr
		if captured.addressed || !a.isVariable() || a.content != nil && a.content.addr != nil {
			p.refuse("%s is not a plain variable", captured.name)
		}
		copied := *a
		switch {
		case shared[a] != nil:
			copied = *shared[a]
		case a.content != nil && a.content.fn != nil:
			copied.content = &value{fn: p.isolated(a.content.fn, append(around, c), shared)}
		case a.content != nil && a.content.through != nil:
			copied.content = &value{through: &recorder{a.content.through.code, p.temp("calls", a.content.through.calls.Sort)}}
			p.emit(fl.Havoc{Var: copied.content.through.calls})
		case !captured.fixed:
			copied = address{typ: a.typ, alloc: a.alloc, vars: p.tempsFor(captured.name, a.typ)}
			p.assign(copied.vars, p.unknown(captured.name, a.typ))
			p.copies = append(p.copies, copied.vars...)
		}
		shared[a] = &copied
		alone.bindings[i] = value{addr: &copied}
	}
	return &alone
}

// constant reports whether c captures only variables that are never assigned again.
func (c *closure) constant() bool {
	return !slices.ContainsFunc(c.captures(), func(captured capture) bool {
		held := captured.value.addr.content
		return !captured.fixed || held != nil && held.fn != nil && !held.fn.constant()
	})
}

// sandbox makes the blocks from first on leave for after wherever they would fail or exit.
// It refuses them if they touch the heap, or may not end.
func (p *probe) sandbox(first, after int) {
	for i := first; i < len(p.blocks); i++ { // it grows meanwhile
		if p.blocks[i].Loop != nil {
			p.refuse("it loops")
		}
		var kept []fl.Cmd
		for j, c := range p.blocks[i].Cmds {
			cond := p.sandboxed(c)
			_, disturbs := c.(fl.Disturb)
			if cond != nil {
				rest := p.newBlock()
				p.blocks[rest] = fl.Block{Cmds: p.blocks[i].Cmds[j+1:], Exit: p.blocks[i].Exit}
				p.blocks[i].Exit = fl.If{Site: p.site(""), Cond: cond, Then: rest, Else: after}
				break
			}
			if !disturbs {
				kept = append(kept, c)
				continue
			}
			for _, v := range p.copies { // what it calls may run a literal that shares them
				kept = append(kept, fl.Havoc{Var: v})
			}
		}
		p.blocks[i].Cmds = kept
		switch exit := p.blocks[i].Exit.(type) {
		case fl.If:
			p.keepOffHeap(exit.Cond)
		case fl.Return: // it follows a panic
			p.blocks[i].Exit = fl.Goto{Target: after}
		}
	}
}

// sandboxed returns the condition under which a harmless function gets past c, or nil if it always does.
func (f *frame) sandboxed(c fl.Cmd) fl.Expr {
	switch c := c.(type) {
	case fl.Assert:
		f.keepOffHeap(c.Cond)
		return c.Cond
	case fl.Assume:
		f.keepOffHeap(c.Cond)
		if c.Cond == fl.Expr(fl.BoolLit{}) { // the program exits
			return c.Cond
		}
		return nil
	case fl.Assign:
		f.keepOffHeap(c.Values...)
		return nil
	case fl.Havoc:
		if c.In == nil {
			return nil
		}
	case fl.Disturb:
		if len(c.Fields) == 0 { // as any harmless function may
			return nil
		}
	}
	f.refuse("it touches the heap")
	return nil
}

// keepOffHeap refuses expressions that may read the heap.
func (f *frame) keepOffHeap(es ...fl.Expr) {
	for _, e := range es {
		fl.Walk(e, func(e fl.Expr) {
			switch e := e.(type) {
			case fl.Read, fl.Spot:
				f.refuse("it reads the heap")
			case fl.Apply:
				if !e.Def.Notation().IsAboutFunctions() {
					f.refuse("it may read the heap")
				}
			}
		})
	}
}
