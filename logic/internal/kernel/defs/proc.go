package defs

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
)

// A Proc is a procedure with what it can do to the heap.
type Proc struct {
	*fl.Proc
	Effects Effects
	Callees []*Proc // those it calls directly
}

// Proc returns the named procedure.
func (ix *Index) Proc(name fl.Name) *Proc {
	p := ix.procs[name]
	if p == nil {
		p = ix.supposed.find(name)
	}
	if p == nil {
		panic("no procedure " + name.Local)
	}
	return p
}

// Assigned returns the variables that c sets.
func Assigned(c fl.Cmd) []fl.Var {
	switch c := c.(type) {
	case fl.Assign:
		return c.Vars
	case fl.Havoc:
		return []fl.Var{c.Var}
	case fl.Load:
		return []fl.Var{c.Var}
	case fl.Alloc:
		return []fl.Var{c.Var}
	case fl.Call:
		return c.Results
	case fl.Store, fl.Free, fl.Assume, fl.Assert, fl.Disturb:
		return nil
	}
	panic("unknown command")
}

// Annotations returns the expressions that a proof of p involves: its own
// clauses and those of its callees.
func (p *Proc) Annotations() []fl.Expr {
	es := []fl.Expr{fl.Conjoin(p.Pre), fl.Conjoin(p.Post)}
	for _, callee := range p.Callees {
		es = append(es, fl.Conjoin(callee.Pre), fl.Conjoin(callee.Post))
	}
	for _, b := range p.Blocks {
		if b.Loop != nil {
			es = append(es, fl.Conjoin(b.Loop.Inv))
		}
		for _, c := range b.Cmds {
			switch c := c.(type) {
			case fl.Assert:
				es = append(es, c.Cond)
			case fl.Assume:
				es = append(es, c.Cond)
			case fl.Free:
				es = append(es, c.X)
			}
		}
	}
	return es
}

// Exprs returns the annotations of p and every other expression in its body. Each
// field that it loads or may change stands there as a read.
func (p *Proc) Exprs() []fl.Expr {
	es := p.Annotations()
	for _, f := range slices.Concat(p.Effects.Writes, p.Effects.Inits, p.Effects.Lax) {
		es = append(es, fl.Read{X: fl.Nil{}, Field: f})
	}
	for _, b := range p.Blocks {
		for _, c := range b.Cmds {
			es = append(es, operands(c)...)
		}
		switch exit := b.Exit.(type) {
		case fl.If:
			es = append(es, exit.Cond)
		case fl.Return:
			es = append(es, exit.Values...)
		}
	}
	return es
}

// operands returns the expressions of a command that are not annotations.
func operands(c fl.Cmd) []fl.Expr {
	switch c := c.(type) {
	case fl.Assign:
		return c.Values
	case fl.Havoc:
		if c.In != nil {
			return []fl.Expr{fl.Binary{Op: fl.In, X: c.Var, Y: c.In}}
		}
	case fl.Load:
		return []fl.Expr{fl.Spot{X: c.Ptr, Field: c.Field, Index: c.Index}}
	case fl.Store:
		return []fl.Expr{fl.Spot{X: c.Ptr, Field: c.Field, Index: c.Index}, c.Value}
	case fl.Call:
		return c.Args
	}
	return nil
}
