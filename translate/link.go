package translate

import (
	"maps"
	"slices"

	"github.com/flvet/flvet/internal/rewrite"
	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/model"
	"github.com/flvet/flvet/translate/internal/pointer"
)

// A needs is a set of definitions and procedures.
type needs struct{ defs, procs map[fl.Name]bool }

func newNeeds() needs { return needs{map[fl.Name]bool{}, map[fl.Name]bool{}} }

// needsOf returns the definitions that some expressions apply.
func needsOf(es ...fl.Expr) needs {
	n := newNeeds()
	for _, e := range es {
		fl.Walk(e, func(e fl.Expr) {
			if apply, ok := e.(fl.Apply); ok {
				n.defs[apply.Def] = true
			}
		})
	}
	return n
}

func needsOfEqsp(e fl.Eqsp) needs {
	n := newNeeds()
	for _, name := range e.Defs {
		n.defs[name] = true
	}
	return n
}

func needsOfProc(p fl.Proc) needs {
	var es []fl.Expr
	rewrite.Rewriter{Expr: func(e fl.Expr) fl.Expr { es = append(es, e); return e }}.Proc(p)
	n := needsOf(es...)
	for _, b := range p.Blocks {
		for _, c := range b.Cmds {
			if call, ok := c.(fl.Call); ok {
				n.procs[call.Proc] = true
			}
		}
	}
	return n
}

func (n needs) add(more needs) {
	maps.Copy(n.defs, more.defs)
	maps.Copy(n.procs, more.procs)
}

func (n needs) meets(other needs) bool {
	return slices.ContainsFunc(slices.Collect(maps.Keys(other.defs)), func(name fl.Name) bool { return n.defs[name] }) ||
		slices.ContainsFunc(slices.Collect(maps.Keys(other.procs)), func(name fl.Name) bool { return n.procs[name] })
}

func (n needs) size() int { return len(n.defs) + len(n.procs) }

// link returns a package's declarations after the imported ones that they lead
// to. An imported lemma or eqsp comes with any definition that it mentions.
func link(own unit, imports []unit) *fl.Program {
	need, units := newNeeds(), append(slices.Clone(imports), own)
	for {
		prog, before := &fl.Program{Pkg: own.Pkg}, need.size()
		for _, u := range units {
			take(prog, u, need)
		}
		if need.size() == before {
			prog.Nodes = nodes(units)
			linkMemory(prog, units, need)
			return prog
		}
	}
}

// linkMemory adds the layouts and the notations that are needed, and spells out
// the accesses through pointers for the types of all the units.
func linkMemory(prog *fl.Program, units []unit, need needs) {
	var all []model.Declarations
	for _, u := range units {
		all = append(all, u.Memory)
	}
	linker := pointer.Linker{Declarations: model.Merge(all...)}
	prog.Layouts = linker.AllLayouts()
	for i := range prog.Procs {
		prog.Procs[i].Blocks = linker.Split(prog.Procs[i].Blocks)
	}
	var notations []fl.Def
	for _, d := range slices.Backward(linker.Defs()) { // each comes after those that it applies
		if need.defs[d.Name] {
			notations = append(notations, d)
			need.add(needsOf(d.Body))
		}
	}
	slices.Reverse(notations)
	prog.Defs = append(notations, prog.Defs...)
}

// take adds to prog the declarations of u that are needed, and to need what those need.
func take(prog *fl.Program, u unit, need needs) {
	own := u.Pkg == prog.Pkg
	for _, d := range u.Defs {
		if own || need.defs[d.Name] {
			prog.Defs = append(prog.Defs, d)
			need.add(needsOf(d.Body))
		}
	}
	for _, l := range u.Lemmas {
		if more := needsOf(l.Body); own || need.meets(more) {
			prog.Lemmas = append(prog.Lemmas, l)
			need.add(more)
		}
	}
	for _, e := range u.Eqsps {
		if more := needsOfEqsp(e); own || need.meets(more) {
			prog.Eqsps = append(prog.Eqsps, e)
			need.add(more)
		}
	}
	for _, p := range u.Procs {
		if own || need.procs[p.Name] {
			prog.Procs = append(prog.Procs, p)
			need.add(needsOfProc(p))
		}
	}
}

// nodes returns the node types of all the units, ordered by name.
func nodes(units []unit) []fl.Node {
	var all []fl.Node
	for _, u := range units {
		all = append(all, u.Nodes...)
	}
	slices.SortStableFunc(all, func(a, b fl.Node) int { return model.Compare(a.Name, b.Name) })
	return slices.CompactFunc(all, func(a, b fl.Node) bool { return a.Name == b.Name })
}
