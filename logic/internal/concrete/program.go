package concrete

import (
	"slices"
	"sync"

	"github.com/flvet/flvet/logic/fl"
)

// A Program is a compiled [fl.Program]. Many machines may run it at once.
type Program struct {
	types   map[fl.Name]*Type
	defs    map[fl.Name]*def
	procs   map[fl.Name]func() *Routine
	writers map[fl.Name]bool // the procedures that may store, allocate or free
	// Strings lists "" and the program's string literals in order. The code of
	// each is its index times StringStep.
	Strings []string
}

// StringStep is the distance between the codes of neighbouring literals.
const StringStep = 1 << 16

// A Type is a node type.
type Type struct {
	fl.Node
	Places []*Place // the fields and then the parts
}

// A Place is a parameter, or a field or part of a node type.
type Place struct {
	Name   string
	Sort   fl.Sort
	Target *Type // what a reference points to
	Part   bool
}

// A member locates a field or part in its node.
type member struct {
	owner *Type
	index int
}

// Load compiles p, which must not change afterwards.
func Load(p *fl.Program) *Program {
	prog := &Program{
		types:   map[fl.Name]*Type{},
		defs:    map[fl.Name]*def{},
		procs:   map[fl.Name]func() *Routine{},
		writers: writers(p.Procs),
		Strings: literals(p),
	}
	prog.loadTypes(p.Nodes)
	prog.loadDefs(p.Defs)
	for i := range p.Procs {
		prog.procs[p.Procs[i].Name] = sync.OnceValue(func() *Routine { return prog.compile(&p.Procs[i]) })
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

// Type returns the named node type, or nil if there is none.
func (p *Program) Type(name fl.Name) *Type { return p.types[name] }

// Recursive reports whether the named definition leads to itself.
func (p *Program) Recursive(name fl.Name) bool {
	d := p.defs[name]
	return d != nil && d.group.recursive
}

func (p *Program) loadTypes(nodes []fl.Node) {
	for _, n := range nodes {
		p.types[n.Name] = &Type{Node: n}
	}
	for _, t := range p.types {
		for _, f := range t.Fields {
			t.Places = append(t.Places, p.namedPlace(f.Name, f.Sort))
		}
		for _, part := range t.Parts {
			place := p.namedPlace(part.Name, fl.Sort{Kind: fl.Ref, Node: part.Node})
			place.Part = true
			t.Places = append(t.Places, place)
		}
	}
}

func (p *Program) namedPlace(name string, s fl.Sort) *Place {
	return &Place{Name: name, Sort: s, Target: p.types[s.Node]}
}

func (p *Program) member(owner fl.Name, name string) member {
	if t := p.types[owner]; t != nil {
		return member{t, slices.IndexFunc(t.Places, func(p *Place) bool { return p.Name == name })}
	}
	return member{index: -1}
}

func (p *Program) stringCode(s string) Value {
	if i, ok := slices.BinarySearch(p.Strings, s); ok {
		return Value{N: Small(int64(i) * StringStep)}
	}
	return unknown
}

func writers(procs []fl.Proc) map[fl.Name]bool {
	found, callers := map[fl.Name]bool{}, map[fl.Name][]fl.Name{}
	var direct []fl.Name
	for _, p := range procs {
		writes := len(p.Blocks) == 0 || p.Mode == fl.Heapless
		for _, b := range p.Blocks {
			for _, c := range b.Cmds {
				switch c := c.(type) {
				case fl.Store, fl.Alloc, fl.Free:
					writes = true
				case fl.Call:
					callers[c.Proc] = append(callers[c.Proc], p.Name)
				}
			}
		}
		if writes {
			direct = append(direct, p.Name)
		}
	}
	for work := direct; len(work) > 0; work = work[1:] {
		if name := work[0]; !found[name] {
			found[name] = true
			work = append(work, callers[name]...)
		}
	}
	return found
}
