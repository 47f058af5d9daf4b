package check

import (
	"cmp"
	"fmt"
	"go/token"
	"slices"

	"github.com/flvet/flvet/logic"
	"github.com/flvet/flvet/logic/fl"
)

// KindAnnotation is the kind of a faulty annotation that belongs to no declaration.
const KindAnnotation logic.Kind = "annotation"

// A Watcher follows the checking of packages. It may be called from several goroutines
// at once, and is given packages that have no results yet.
type Watcher interface {
	// Working says that a proof has begun. The function that it returns is called at its end.
	Working(p *Package, name fl.Name) (done func())
	// Reached gives a verdict that will stand. Those that wait for the whole package are
	// only in [Package.Verdicts].
	Reached(p *Package, r logic.Result)
}

// Verdicts returns the results in source order, with those of the declarations that
// could not be translated.
func (p *Package) Verdicts() []logic.Result {
	all := p.withProblems(slices.Clone(p.Results))
	slices.SortStableFunc(all, func(a, b logic.Result) int { return p.compare(token.Pos(a.Pos), token.Pos(b.Pos)) })
	return all
}

// located returns r with the line of each check that is reported somewhere else.
func (p *Package) located(r logic.Result) logic.Result {
	r.Failures = slices.Clone(r.Failures)
	for i, f := range r.Failures {
		line := p.Fset.Position(token.Pos(f.Origin)).Line
		if line > 0 && line != p.Fset.Position(token.Pos(f.Pos)).Line {
			r.Failures[i].Message += fmt.Sprintf(" (the check is at line %d)", line)
		}
	}
	return r
}

// compare orders positions. Files may have been parsed in any order, so names come first.
func (p *Package) compare(a, b token.Pos) int {
	return cmp.Or(cmp.Compare(p.Fset.Position(a).Filename, p.Fset.Position(b).Filename), cmp.Compare(a, b))
}

// withProblems adds each problem to the result of its declaration, or to a new one.
func (p *Package) withProblems(results []logic.Result) []logic.Result {
	for _, problem := range p.Output.Problems {
		kind, pos := cmp.Or(logic.Kind(problem.Kind), KindAnnotation), fl.Pos(cmp.Or(problem.DeclPos, problem.Pos))
		i := slices.IndexFunc(results, func(r logic.Result) bool { return r.Kind == kind && r.Pos == pos })
		if i < 0 {
			i = len(results)
			results = append(results, logic.Result{Name: problem.Name, Kind: kind, Pos: pos})
		}
		r := &results[i]
		r.Failures = append(slices.Clip(r.Failures), logic.Failure{Category: problem.Category, Pos: fl.Pos(problem.Pos), Message: problem.Message})
		if problem.Category == fl.CatSpec {
			r.Verdict = logic.Invalid
		} else if r.Verdict != logic.Invalid {
			r.Verdict = logic.Unsupported
		}
	}
	return results
}

// watched tells w of the problems, and returns options that tell it of the rest.
func (p *Package) watched(w Watcher, opts logic.Options) logic.Options {
	for _, r := range p.withProblems(nil) {
		w.Reached(p, r)
	}
	provisional := p.needsSecondCheck()
	opts.Working = func(name fl.Name) func() { return w.Working(p, name) }
	opts.Progress = func(r logic.Result) {
		r = p.withProblems([]logic.Result{p.located(r)})[0]
		if !provisional || len(r.Failures) > 0 {
			w.Reached(p, r)
		}
	}
	return opts
}
