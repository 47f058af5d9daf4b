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

// Effects bound what some code, with all that it calls, does to the heap.
type Effects struct {
	Writes []fl.Field // stored to in nodes that may have existed before
	Inits  []fl.Field // stored to in nodes that the code allocated
	Allocs bool
	Frees  bool // by a free, or by leaving nodes out of a postcondition
	Gains  bool // a callee allocates
}

// None reports whether the code stores, allocates and frees nothing.
func (e Effects) None() bool { return len(e.Writes) == 0 && !e.Allocs && !e.Frees }

// Changes reports whether the code can store to f.
func (e Effects) Changes(f fl.Field) bool {
	return slices.Contains(e.Writes, f) || slices.Contains(e.Inits, f)
}

func (e Effects) size() int {
	n := len(e.Writes) + len(e.Inits)
	for _, b := range []bool{e.Allocs, e.Frees} {
		if b {
			n++
		}
	}
	return n
}

// Proc returns the named procedure.
func (ix *Index) Proc(name fl.Name) *Proc {
	p := ix.procs[name]
	if p == nil {
		panic("no procedure " + name.Local)
	}
	return p
}

func (ix *Index) indexProcs() {
	anything := Effects{Allocs: true, Frees: true}
	for _, n := range ix.Program.Nodes {
		anything.Writes = append(anything.Writes, n.Fields...)
	}
	var work []*Proc
	for i := range ix.Program.Procs {
		p := &Proc{Proc: &ix.Program.Procs[i]}
		ix.procs[p.Name] = p
		if len(p.Blocks) == 0 {
			p.Effects = anything
		} else {
			work = append(work, p)
		}
	}
	callers := map[*Proc][]*Proc{}
	for _, p := range work {
		for _, b := range p.Blocks {
			for _, c := range b.Cmds {
				if c, ok := c.(fl.Call); ok {
					p.Callees = AddNew(p.Callees, ix.Proc(c.Proc))
				}
			}
		}
		for _, callee := range p.Callees {
			callers[callee] = append(callers[callee], p)
		}
	}
	for ; len(work) > 0; work = work[1:] {
		p := work[0]
		e := ix.Effects(p.Blocks)
		e.Frees = e.Frees || p.Mode == fl.Heapless || p.Mode == fl.Relaxed && !e.None()
		if e.size() > p.Effects.size() {
			work = append(work, callers[p]...)
		}
		p.Effects = e
	}
}

// Effects returns the effects of some blocks.
func (ix *Index) Effects(blocks []fl.Block) Effects {
	var e Effects
	for _, b := range blocks {
		fresh := map[fl.Var]bool{} // holds a node that this block allocated
		isFresh := func(x fl.Expr) bool {
			v, ok := x.(fl.Var)
			return ok && fresh[v]
		}
		for _, c := range b.Cmds {
			var made []fl.Var
			switch c := c.(type) {
			case fl.Alloc:
				e.Allocs, made = true, []fl.Var{c.Var}
			case fl.Assign:
				for i, x := range c.Values {
					if isFresh(x) {
						made = append(made, c.Vars[i])
					}
				}
			case fl.Store:
				if isFresh(c.Ptr) {
					e.Inits = AddNew(e.Inits, c.Field)
				} else {
					e.Writes = AddNew(e.Writes, c.Field)
				}
			case fl.Free:
				e.Frees = true
			case fl.Call:
				callee := ix.Proc(c.Proc).Effects
				e.Writes, e.Inits = AddNew(e.Writes, callee.Writes...), AddNew(e.Inits, callee.Inits...)
				e.Allocs, e.Frees, e.Gains = e.Allocs || callee.Allocs, e.Frees || callee.Frees, e.Gains || callee.Allocs
			}
			for _, v := range Assigned(c) {
				fresh[v] = slices.Contains(made, v)
			}
		}
	}
	return e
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
	case fl.Store, fl.Free, fl.Assume, fl.Assert:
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
