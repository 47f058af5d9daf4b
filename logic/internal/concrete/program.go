package concrete

import (
	"slices"
	"sync"

	"github.com/flvet/flvet/logic/fl"
)

// A Program is a compiled [fl.Program]. Many machines may run it at once.
type Program struct {
	types    map[fl.Name]*Type
	declared []*Type
	holders  map[contents]*Type
	layouts  map[string]*Layout
	shapes   map[fl.Shape][]string // the names of the layouts of each
	boxes    []string              // the layouts of interfaces
	attaches bool                  // some type has an attached part
	defs     map[fl.Name]*def
	procs    map[fl.Name]func() *Routine
	writers  map[fl.Name]bool // the procedures that may store, allocate or free
	// Strings lists "" and the program's string literals in order, with any [sampleTexts]. The
	// code of each is its index times StringStep.
	Strings     []string
	byLength    []string // the same
	looksInside bool     // see [Program.LooksIntoStrings]
	// Names gives the words for the negative codes that stand for package variables.
	Names map[Int]string
}

// StringStep is the distance between the codes of neighbouring literals.
const StringStep = 1 << 16

// Load compiles p, which must not change afterwards.
func Load(p *fl.Program) *Program {
	prog := &Program{
		types:   map[fl.Name]*Type{},
		holders: map[contents]*Type{},
		layouts: map[string]*Layout{},
		shapes:  map[fl.Shape][]string{},
		defs:    map[fl.Name]*def{},
		procs:   map[fl.Name]func() *Routine{},
		writers: writers(p.Procs),
	}
	prog.Strings, prog.Names, prog.looksInside = literals(p)
	prog.byLength = slices.SortedStableFunc(slices.Values(prog.Strings), func(a, b string) int { return len(a) - len(b) })
	prog.loadTypes(p.Nodes, p.Layouts)
	prog.loadDefs(p.Defs)
	for i := range p.Procs {
		prog.procs[p.Procs[i].Name] = sync.OnceValue(func() *Routine { return prog.Compile(&p.Procs[i]) })
	}
	return prog
}

// Proc returns the named procedure, or nil if there is none.
func (p *Program) Proc(name fl.Name) *Routine {
	if compile := p.procs[name]; compile != nil {
		return compile()
	}
	return nil
}

// Recursive reports whether the named definition leads to itself.
func (p *Program) Recursive(name fl.Name) bool {
	d := p.defs[name]
	return d != nil && d.group.recursive
}

func (p *Program) stringCode(s string) Value {
	if i, ok := slices.BinarySearch(p.Strings, s); ok {
		return Value{N: Small(int64(i) * StringStep)}
	}
	return unknown
}
