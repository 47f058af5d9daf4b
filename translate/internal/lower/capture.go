package lower

import (
	"slices"

	"golang.org/x/tools/go/ssa"
)

// A capture is a variable that a literal uses and does not declare.
type capture struct {
	name      string
	value     value // its address
	assigned  bool  // the literal may assign it
	addressed bool  // its address is taken, other than by literals
	fixed     bool  // it has one value for as long as the literal exists
}

// captures describes the variables that c captures. Only a literal has any.
func (c *closure) captures() []capture {
	if !c.isLiteral() {
		return nil
	}
	var all []capture
	for i, free := range c.fn.FreeVars {
		variable := declarationOf(free)
		inside := usageOf(free)
		whole := usageOf(variable)
		all = append(all, capture{
			name: free.Name(), value: c.bindings[i],
			assigned:  inside.addressed || len(inside.stores) > 0,
			addressed: whole.addressed,
			fixed:     !whole.addressed && !slices.ContainsFunc(whole.stores, func(s *ssa.Store) bool { return !initializes(s, variable) }),
		})
	}
	return all
}

// declarationOf returns the address of a captured variable in the function that declares it.
func declarationOf(v ssa.Value) ssa.Value {
	free, ok := v.(*ssa.FreeVar)
	if !ok {
		return v
	}
	literal := free.Parent()
	made := (*literal.Referrers())[0].(*ssa.MakeClosure)
	return declarationOf(made.Bindings[slices.Index(literal.FreeVars, free)])
}

// initializes reports whether s cannot run between a capture of a variable and its next declaration.
func initializes(s *ssa.Store, variable ssa.Value) bool {
	alloc, ok := variable.(*ssa.Alloc)
	if !ok || alloc.Parent() != s.Parent() {
		return false
	}
	seen := map[*ssa.BasicBlock]bool{}
	var reaches func(rest []ssa.Instruction) bool
	reaches = func(rest []ssa.Instruction) bool {
		for _, instr := range rest {
			if instr == s || instr == alloc {
				return instr == s
			}
		}
		return slices.ContainsFunc(rest[0].Block().Succs, func(next *ssa.BasicBlock) bool {
			fresh := !seen[next]
			seen[next] = true
			return fresh && reaches(next.Instrs)
		})
	}
	return !slices.ContainsFunc(uses(alloc), func(use ssa.Instruction) bool {
		_, captures := use.(*ssa.MakeClosure)
		instrs := use.Block().Instrs
		return captures && reaches(instrs[slices.Index(instrs, use):])
	})
}

// A usage is what a function, with its literals, does with the address of a variable.
type usage struct {
	captured  bool
	addressed bool         // it is used other than to load, to store and to capture
	stores    []*ssa.Store // to the variable or a part of it
}

func usageOf(variable ssa.Value) usage {
	var u usage
	seen := map[ssa.Value]bool{}
	var visit func(ssa.Value)
	visit = func(ptr ssa.Value) {
		if seen[ptr] {
			return
		}
		seen[ptr] = true
		if copies, ok := ptr.(*ssa.Phi); ok { // those of a loop variable count as one
			for _, edge := range copies.Edges {
				visit(edge)
			}
		}
		for _, use := range uses(ptr) {
			switch use := use.(type) {
			case *ssa.Store:
				u.addressed = u.addressed || use.Val == ptr
				u.stores = append(u.stores, use)
			case *ssa.FieldAddr, *ssa.IndexAddr, *ssa.Phi:
				visit(use.(ssa.Value))
			case *ssa.MakeClosure:
				free := capturedAs(use, ptr)
				if free == nil {
					u.addressed = true
					continue
				}
				u.captured = true
				visit(free)
			default:
				u.addressed = u.addressed || !isLoad(use)
			}
		}
	}
	visit(variable)
	return u
}

// capturedAs returns what a literal calls the variable at ptr, or nil if made is a method value.
func capturedAs(made *ssa.MakeClosure, ptr ssa.Value) *ssa.FreeVar {
	fn := made.Fn.(*ssa.Function)
	if fn.Parent() == nil {
		return nil
	}
	return fn.FreeVars[slices.Index(made.Bindings, ptr)]
}

// addressTaken reports whether the address of v is taken, other than by literals that capture it.
func addressTaken(v *ssa.Alloc) bool {
	if !v.Heap {
		return false
	}
	u := usageOf(v)
	return u.addressed || !u.captured
}

// onlyReads reports whether instr loads the whole variable at ptr, or makes a literal that does no more.
func onlyReads(instr ssa.Instruction, ptr ssa.Value) bool {
	made, ok := instr.(*ssa.MakeClosure)
	if !ok {
		return isLoad(instr)
	}
	free := capturedAs(made, ptr)
	return free != nil && !slices.ContainsFunc(uses(free), func(use ssa.Instruction) bool { return !onlyReads(use, free) })
}

// earlierCopy returns the address of the loop variable that v is the next turn's copy of, if
// one address serves for all. It does unless a pointer to the variable is needed as a value,
// since no other pointer lasts beyond its turn.
func (f *frame) earlierCopy(v *ssa.Alloc) (value, bool) {
	for _, use := range uses(v) {
		copies, ok := use.(*ssa.Phi)
		if ok && f.values[copies].addr.isVariable() {
			return f.values[copies], true
		}
	}
	return value{}, false
}

// isVariable reports whether a is the address of something that fl variables hold.
func (a *address) isVariable() bool { return a.tracked() && a.place == nil }
