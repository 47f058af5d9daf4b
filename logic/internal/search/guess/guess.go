// Package guess conjectures lemmas from the structure of definitions. Nothing
// here is trusted: a conjecture is used only once it is proved.
//
// Conjectures come in families, strongest first. One true member of a family is
// enough.
package guess

import (
	"cmp"
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
)

// A Tier is a kind of conjectures. Later ones cost more to use. Those about lists
// build on the first, and each of those from Members on builds on the one before.
type Tier uint8

// The tiers.
const (
	Basic    Tier = iota // shapes, bounds, and growing a segment by a node
	Prefixes             // cutting a list where the user has defined no segment to do it with
	Surgery              // splitting and joining segments
	Views                // how the sizes, sets and keys of contents agree with other definitions
	Links                // cutting a list as a tree is cut, where no prefix will do
	Members              // what holds at each node of a tree; see [Forest.Conjectures]
	Holes                // cutting a tree at a node, and plugging it back
	Paths                // going on from a hole to one of its children
)

// maxFamilies bounds the conjectures of one tier.
const maxFamilies = 400

type guesser struct {
	kernel      *kernel.Kernel
	inPlay, all []*defs.Def
	families    [][]fl.Lemma
	vars        int
}

// Conjectures returns one tier of conjectures about the recursive definitions in
// play. Those about segments may bring in others of all.
func Conjectures(k *kernel.Kernel, inPlay, all []*defs.Def, tier Tier) [][]fl.Lemma {
	g := &guesser{kernel: k, inPlay: inPlay, all: all}
	g.inPlay = slices.DeleteFunc(slices.Clone(inPlay), IsOfForest)
	g.all = slices.DeleteFunc(slices.Clone(all), func(d *defs.Def) bool {
		return IsOfForest(d) || isPrefix(d) && tier != Prefixes && !slices.Contains(inPlay, d)
	})
	for _, pred := range g.inPlay {
		if !pred.Group.Inductive {
			continue
		}
		switch seg, isSegment := segmentOf(pred); {
		case tier == Basic:
			g.implications(pred)
			g.bounds(pred)
			g.cached(pred)
			g.landmarks(pred)
			if g.outsiders(pred); isSegment {
				g.extend(seg)
				g.close(seg)
				g.positions(seg)
			}
		case tier == Views:
			g.views(pred)
		case tier == Prefixes && isSegment:
			g.closeContents(g.route(seg))
		case tier == Prefixes:
			g.cut(pred)
		default:
			if g.members(pred); isSegment {
				g.join(seg)
				g.split(seg)
			}
		}
	}
	g.families = g.families[:min(len(g.families), maxFamilies)]
	for _, family := range g.families {
		for i, l := range family {
			family[i] = g.offNil(l)
		}
	}
	return g.families
}

// offNil adds to the hypothesis of l that its predicates do not read nil, as a
// clause would, where their definitions leave that open.
func (g *guesser) offNil(l fl.Lemma) fl.Lemma {
	body := l.Body.(fl.Binary)
	var visit func(fl.Expr)
	visit = func(e fl.Expr) {
		switch e := e.(type) {
		case fl.Binary:
			if e.Op == fl.And || e.Op == fl.Star {
				visit(e.X)
				visit(e.Y)
			}
		case fl.Apply:
			if walk, _ := g.kernel.Walk(g.kernel.Index.Def(e.Def)); !walk.AvoidsNil {
				body.X = and(body.X, binary(fl.NotIn, fl.Nil{}, sp(e)))
			}
		}
	}
	visit(body.X)
	l.Body = body
	return l
}

// add makes a family of the claims under one hypothesis.
func (g *guesser) add(name string, hypothesis fl.Expr, claims ...fl.Expr) {
	var family []fl.Lemma
	for _, c := range claims {
		family = append(family, lemma(name, binary(fl.Implies, hypothesis, c)))
	}
	g.families = append(g.families, family)
}

// related returns the applications of the definitions in play that describe the
// nodes that app, an application of pred, describes.
func (g *guesser) related(pred *defs.Def, app fl.Apply) []fl.Apply {
	var apps []fl.Apply
	for _, d := range g.inPlay {
		if d == pred || !g.follows(d, pred) || isPrefix(d) && !isPrefix(pred) {
			continue
		}
		apps = append(apps, ways(d, func(i int) []fl.Expr {
			param := d.Params[i]
			options := matches(d, i, pred, app)
			switch {
			case len(options) > 0 || param.Sort.Kind == fl.Ref && d.Steps[i]:
				return options
			case param.Sort.Kind == fl.Ref:
				return []fl.Expr{fl.Nil{Node: param.Sort.Node}}
			}
			return []fl.Expr{g.fresh(param, app)}
		})...)
	}
	return apps
}

// matches returns the arguments of app, an application of pred, that play the
// part of d's parameter i.
func matches(d *defs.Def, i int, pred *defs.Def, app fl.Apply) []fl.Expr {
	var options []fl.Expr
	for j, x := range app.Args {
		if sort := d.Params[i].Sort; alike(sort, x.Type()) && (sort.Kind != fl.Ref || d.Steps[i] == pred.Steps[j]) {
			options = append(options, x)
		}
	}
	return options
}

// root returns the index of the parameter at which the recursion of d starts, or -1.
func root(d *defs.Def) int {
	for i, p := range d.Params {
		if d.Steps[i] && p.Sort.Kind == fl.Ref {
			return i
		}
	}
	return -1
}

// fields returns x.f for each field of x of the given kind that a definition in play reads.
func (g *guesser) fields(x fl.Expr, kind fl.Kind) []fl.Expr {
	var fields []fl.Field
	for _, d := range g.inPlay {
		fields = defs.AddNew(fields, d.Reads...)
	}
	var reads []fl.Expr
	for _, f := range fields {
		if f.Owner == x.Type().Node && f.Sort.Kind == kind {
			reads = append(reads, fl.Read{X: x, Field: f})
		}
	}
	return reads
}

// Relates reports whether a conjecture applies one definition in several ways,
// as those that put pieces together do.
func Relates(l fl.Lemma) bool {
	first, several := map[fl.Name]string{}, false
	fl.Walk(l.Body, func(e fl.Expr) {
		if app, ok := e.(fl.Apply); ok {
			first[app.Def] = cmp.Or(first[app.Def], app.String())
			several = several || first[app.Def] != app.String()
		}
	})
	return several
}
