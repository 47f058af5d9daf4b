package suggest

import (
	"go/ast"
	"maps"
	"slices"

	"github.com/flvet/flvet/logic"
	"github.com/flvet/flvet/logic/fl"
)

func (f *function) mayRepeat() bool {
	return slices.ContainsFunc(f.reach(), func(g *function) bool { return g.loops || g.recursive })
}

// proveEnding adds terminates to each proved function that loops or recurs, if it can be
// proved too. It is also added if an input shows that the function does not end.
func (d *draft) proveEnding() error {
	before := maps.Clone(d.verdicts)
	tried := filter(d.functions(), func(f *function) bool {
		return f.mayRepeat() && d.failure(f) == nil && d.verdictOf(f) == logic.Verified
	})
	if tried == nil {
		return nil
	}
	for _, f := range tried {
		d.ends[f] = true
	}
	if _, err := d.prove(tried); err != nil {
		return err
	}
	open := filter(tried, func(f *function) bool {
		v := d.failure(f)
		return v != nil && (v.Verdict != logic.Refuted || v.Failures[0].Category != fl.CatEndless)
	})
	// A caller has relied on what its callee turned out not to promise.
	for _, f := range filter(tried, func(f *function) bool { return slices.ContainsFunc(open, f.reaches) }) {
		d.ends[f] = false
		for _, name := range []string{f.name.Local, iteratorName(f).Local} {
			d.verdicts[name] = before[name]
		}
	}
	return nil
}

// terminates says so of a whole file if it can, and otherwise of each function.
func (d *draft) terminates(s *sheet) {
	for _, file := range d.pkg.files {
		repeating := filter(d.checkedIn(s, file), (*function).mayRepeat)
		ending := filter(repeating, func(f *function) bool { return d.ends[f] })
		if len(ending) > 1 && len(ending) == len(repeating) && d.pkg.below == nil {
			s.add(file, &clause{keyword: "terminates"})
			continue
		}
		for _, f := range ending {
			var where ast.Node = f.decl
			if ret, _ := f.iterator(); d.iterators[f] != nil {
				where = ret
			}
			s.add(where, &clause{keyword: "terminates"})
		}
	}
}

// checkedIn returns the functions of a file whose bodies are verified under a sheet.
func (d *draft) checkedIn(s *sheet, file *ast.File) []*function {
	return filter(d.functions(), func(f *function) bool {
		byInvariant := slices.ContainsFunc(d.pkg.containers, func(c *container) bool {
			return !d.isSpeltOut(c) && (slices.Contains(c.methods, f) || ofType(f.results(), c.isPointer) != nil)
		})
		return (byInvariant || len(s.above[f.decl]) > 0) && d.trusted[f] == "" && file.FileStart <= f.decl.Pos() && f.decl.Pos() < file.FileEnd
	})
}

// noOverflow assumes that counters do not wrap. In a file whose code multiplies, as a hash
// does, it says so only of the functions that count.
func (d *draft) noOverflow(s *sheet) {
	measured := slices.ContainsFunc(d.pkg.containers, func(c *container) bool {
		return slices.ContainsFunc(c.factsAt(d.level), func(p *piece) bool { return p.size != nil || p.bound != nil || p.isMeasure() })
	})
	for _, file := range filter(d.pkg.files, func(*ast.File) bool { return measured || d.helpers != nil }) {
		does := func(test func(*function) bool) []*function {
			return filter(d.checkedIn(s, file), func(f *function) bool { return slices.ContainsFunc(f.reach(), test) })
		}
		counting := does(func(g *function) bool {
			return measured && (g.counts || g.recursive && g.assigns) || g.recursive && ofType(g.results(), isInt) != nil
		})
		switch {
		case counting == nil:
		case does(func(g *function) bool { return g.multiplies }) == nil:
			s.add(file, &clause{keyword: "nooverflow"})
		default:
			for _, f := range counting {
				s.add(f.decl, &clause{keyword: "nooverflow"})
			}
		}
	}
}

// isMeasure reports whether p relates each node to the size or the height of its subtree.
func (p *piece) isMeasure() bool { return p.node.text != "" && p.what != "" && p.ordering == nil }
