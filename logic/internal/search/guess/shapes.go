package guess

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
)

// Shapes conjectures that where pred holds, the recursion of d ends or, if not
// that, that the support of d is that of pred or lies within it.
func Shapes(k *kernel.Kernel, pred, d *defs.Def, ofEnds bool) [][]fl.Lemma {
	g := &guesser{kernel: k}
	predWalk, predKept := k.Walk(pred)
	walk, kept := k.Walk(d)
	if walk.Support() == predWalk.Support() && !ofEnds || !g.follows(d, pred) {
		return nil
	}
	hypothesis := g.generic(pred)
	for _, app := range ways(d, func(i int) []fl.Expr {
		var options []fl.Expr
		param := d.Params[i]
		for j, x := range hypothesis.Args {
			if kept[i] && predKept[j] && alike(param.Sort, x.Type()) && (param.Sort.Kind != fl.Ref || d.Steps[i] == pred.Steps[j]) {
				options = append(options, x)
			}
		}
		switch {
		case len(options) > 0 || param.Sort.Kind == fl.Ref && kept[i] && d.Steps[i]:
			return options
		case param.Sort.Kind == fl.Ref && kept[i] && !ofEnds:
			return []fl.Expr{fl.Nil{Node: param.Sort.Node}, g.fresh(param)}
		}
		return []fl.Expr{g.fresh(param)}
	}) {
		if ofEnds {
			g.add("ends", hypothesis, ends(app))
		} else {
			g.add("support", hypothesis, binary(fl.Eq, sp(app), sp(hypothesis)), binary(fl.Le, sp(app), sp(hypothesis)))
		}
	}
	for i, family := range g.families {
		if !predWalk.AvoidsNil {
			g.families[i] = slices.Insert(family, 1, g.offNil(family[0]))
		}
	}
	return g.families
}

// follows reports whether d follows only pointers that pred follows.
func (g *guesser) follows(d, pred *defs.Def) bool {
	walk, _ := g.kernel.Walk(d)
	predWalk, _ := g.kernel.Walk(pred)
	return !slices.ContainsFunc(walk.Fields, func(f fl.Field) bool {
		return f.Sort.Kind == fl.Ref && !slices.Contains(predWalk.Fields, f)
	})
}
