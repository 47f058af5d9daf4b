// Package defs indexes a program, and works out what follows from its text
// alone: recursive groups, well-formedness and effects.
package defs

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
)

// An Index gives access to a program's declarations by name. It is safe for concurrent use.
type Index struct {
	Program *fl.Program
	Nodes   []fl.Node // the program's, and then those of storage
	Defs    []*Def    // each group after those it uses

	nodes  map[fl.Name]int
	byName map[fl.Name]*Def
	procs  map[fl.Name]*Proc

	supposed supposed
}

// A Def is a definition with what is known about it.
type Def struct {
	fl.Def
	Group   *Group
	Uses    []*Def     // the definitions it leads to, itself included
	Reads   []fl.Field // the fields they read
	Decodes bool       // see [Survey]
	// Steps says, for each parameter, whether the group's recursion computes
	// new values for it, as List does with x.next.
	Steps []bool
	// Fault says why it is ill formed, if it is.
	Fault string
}

// A Group is a set of definitions that lead to one another.
type Group struct {
	Defs      []*Def
	Recursive bool
	Inductive bool // recursive, and all predicates: a least fixpoint
}

// New indexes p.
func New(p *fl.Program) *Index {
	ix := &Index{Program: p, nodes: map[fl.Name]int{}, byName: map[fl.Name]*Def{}, procs: map[fl.Name]*Proc{}}
	ix.Nodes = append(slices.Clip(p.Nodes), fl.Node{Name: fl.ArrayNode}, fl.Node{Name: fl.MapNode})
	for i, n := range ix.Nodes {
		ix.nodes[n.Name] = i
	}
	for _, d := range p.Defs {
		ix.byName[d.Name] = &Def{Def: d, Steps: make([]bool, len(d.Params))}
	}
	ix.group()
	for _, d := range ix.Defs {
		ix.summarize(d)
		d.Fault = ix.fault(d)
	}
	ix.indexProcs()
	return ix
}

// Def returns the named definition.
func (ix *Index) Def(name fl.Name) *Def {
	d := ix.byName[name]
	if d == nil {
		panic("no definition " + name.Local)
	}
	return d
}

// Node returns the named node type and a number that is its alone.
func (ix *Index) Node(name fl.Name) (fl.Node, int) {
	i, ok := ix.nodes[name]
	if !ok {
		panic("no node type " + name.Local)
	}
	return ix.Nodes[i], i
}

// Layout returns the named layout, if there is one.
func (ix *Index) Layout(name string) (fl.Layout, bool) {
	i := slices.IndexFunc(ix.Program.Layouts, func(l fl.Layout) bool { return l.Name == name })
	if i < 0 || name == "" {
		return fl.Layout{}, false
	}
	return ix.Program.Layouts[i], true
}

// Attached returns the attached parts of a node type. Other names have none.
func (ix *Index) Attached(name fl.Name) []fl.Part {
	i, ok := ix.nodes[name]
	if !ok {
		return nil
	}
	return slices.DeleteFunc(slices.Clone(ix.Nodes[i].Parts), func(p fl.Part) bool { return !p.Attached })
}

// applied returns the definitions that the expressions apply directly.
func (ix *Index) applied(es ...fl.Expr) []*Def {
	var found []*Def
	for _, e := range es {
		fl.Walk(e, func(e fl.Expr) {
			if a, ok := e.(fl.Apply); ok {
				found = AddNew(found, ix.Def(a.Def))
			}
		})
	}
	return found
}

// Used returns the definitions that the expressions lead to.
func (ix *Index) Used(es ...fl.Expr) []*Def {
	var found []*Def
	for _, d := range ix.applied(es...) {
		found = AddNew(found, d.Uses...)
	}
	return found
}

// Recurses reports whether e leads to a recursive definition.
func (ix *Index) Recurses(e fl.Expr) bool {
	return slices.ContainsFunc(ix.Used(e), func(d *Def) bool { return d.Group.Recursive })
}

// AddNew appends the items that list does not hold yet.
func AddNew[T comparable](list []T, items ...T) []T {
	for _, x := range items {
		if !slices.Contains(list, x) {
			list = append(list, x)
		}
	}
	return list
}

// group finds the strongly connected components, by Tarjan's algorithm.
func (ix *Index) group() {
	var stack []*Def
	place := map[*Def]int{}
	var visit func(*Def) int
	visit = func(d *Def) int {
		at := len(stack)
		place[d], stack = at, append(stack, d)
		low, loops := at, false
		for _, next := range ix.applied(d.Body) {
			i, seen := place[next]
			if !seen {
				i = visit(next)
			}
			if next.Group == nil {
				low, loops = min(low, i), true
			}
		}
		if low == at {
			g := &Group{Defs: slices.Clone(stack[at:]), Recursive: loops, Inductive: loops}
			for _, m := range g.Defs {
				m.Group = g
				g.Inductive = g.Inductive && m.Result.Kind == fl.Bool
			}
			ix.Defs, stack = append(ix.Defs, g.Defs...), stack[:at]
		}
		return low
	}
	for _, d := range ix.Program.Defs {
		if d := ix.Def(d.Name); d.Group == nil {
			visit(d)
		}
	}
}

func (ix *Index) summarize(d *Def) {
	d.Uses = AddNew([]*Def{d}, d.Group.Defs...)
	for _, m := range d.Group.Defs {
		d.Decodes = d.Decodes || slices.ContainsFunc(m.Params, func(v fl.Var) bool { return v.Sort.IsCollection() && v.Sort.Elem == fl.Ref })
		for _, used := range ix.applied(m.Body) {
			if used.Group != d.Group {
				d.Uses = AddNew(d.Uses, used.Uses...)
				d.Reads = AddNew(d.Reads, used.Reads...)
				d.Decodes = d.Decodes || used.Decodes
			}
		}
		s := Survey{Fields: d.Reads, Decodes: d.Decodes}
		fl.Walk(m.Body, s.add)
		d.Reads, d.Decodes = s.Fields, s.Decodes
		fl.Walk(m.Body, func(e fl.Expr) {
			if app, ok := e.(fl.Apply); ok && app.Def == d.Name {
				for i, arg := range app.Args {
					d.Steps[i] = d.Steps[i] || !given(arg, m.Params)
				}
			}
		})
	}
}

// given reports whether e is a constant or one of params.
func given(e fl.Expr, params []fl.Var) bool {
	v, isVar := e.(fl.Var)
	return len(fl.Operands(e)) == 0 && (!isVar || slices.Contains(params, v))
}
