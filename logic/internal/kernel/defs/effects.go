package defs

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
)

// Effects bound what some code, with all that it calls, does to the heap.
type Effects struct {
	Writes []fl.Field // stored to in nodes that may have existed before
	Inits  []fl.Field // stored to in nodes that the code allocated
	Lax    []fl.Field // stored to by lax stores
	Allocs bool
	Makes  bool // it allocates arrays or maps
	Frees  bool // by a free, or by leaving nodes out of a postcondition
	Gains  bool // a callee allocates
	Roams  bool // it runs code that may write all the storage that nobody owns
	Blind  bool // it runs code that may write all the storage in its footprint
}

// None reports whether the code stores, allocates and frees nothing, storage aside.
func (e Effects) None() bool { return len(e.Writes) == 0 && !e.Allocs && !e.Frees }

// Bears reports whether nodes of any kind may be born.
func (e Effects) Bears() bool { return e.Allocs || e.Makes }

// Rewrites reports whether the code can store to f in its footprint.
func (e Effects) Rewrites(f fl.Field) bool {
	return slices.Contains(e.Writes, f) || slices.Contains(e.Lax, f) || e.Blind && f.IsStorage()
}

// Changes reports whether the code can store to f.
func (e Effects) Changes(f fl.Field) bool {
	return e.Rewrites(f) || slices.Contains(e.Inits, f) || e.Roams && f.IsStorage()
}

func (e Effects) size() int {
	n := len(e.Writes) + len(e.Inits) + len(e.Lax)
	for _, b := range []bool{e.Allocs, e.Makes, e.Frees, e.Roams, e.Blind} {
		if b {
			n++
		}
	}
	return n
}

func (e *Effects) call(callee Effects) {
	e.Writes = AddNew(e.Writes, callee.Writes...)
	e.Inits = AddNew(e.Inits, callee.Inits...)
	e.Lax = AddNew(e.Lax, callee.Lax...)
	e.Allocs = e.Allocs || callee.Allocs
	e.Gains = e.Gains || callee.Allocs
	e.Makes = e.Makes || callee.Makes
	e.Frees = e.Frees || callee.Frees
	e.Roams = e.Roams || callee.Roams
	e.Blind = e.Blind || callee.Blind
}

func (ix *Index) indexProcs() {
	anything := Effects{Allocs: true, Frees: true, Roams: true, Blind: true}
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
		e.Blind = e.Blind || e.Frees && e.Roams // what it has given up is open to the code that roams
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
				storage := c.Var.Sort.Node.IsStorage()
				e.Makes, e.Allocs = e.Makes || storage, e.Allocs || !storage
				made = []fl.Var{c.Var}
			case fl.Assign:
				for i, x := range c.Values {
					if isFresh(x) {
						made = append(made, c.Vars[i])
					}
				}
			case fl.Store:
				switch {
				case isFresh(c.Ptr):
					e.Inits = AddNew(e.Inits, c.Field)
				case c.Lax:
					e.Lax = AddNew(e.Lax, c.Field)
				default:
					e.Writes = AddNew(e.Writes, c.Field)
				}
			case fl.Disturb:
				e.Roams = true
				e.Lax = AddNew(e.Lax, c.Fields...)
			case fl.Free:
				e.Frees = true
			case fl.Call:
				e.call(ix.Proc(c.Proc).Effects)
			}
			for _, v := range Assigned(c) {
				fresh[v] = slices.Contains(made, v)
			}
		}
	}
	return e
}
