package guess

import (
	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
)

// views conjectures that what can be made of the contents of pred's nodes, such as their
// number or their set, is what another definition gives.
func (g *guesser) views(pred *defs.Def) {
	shape := g.generic(pred)
	related := g.related(pred, shape)
	for _, m := range related {
		if isNumber(m.Result) {
			g.sizes(title("size", m), shape, sp(shape), m)
		}
	}
	for _, s := range related {
		if !s.Result.IsCollection() {
			continue
		}
		for _, other := range related {
			if isNumber(other.Result) {
				g.sizes(title("size", s, other), shape, s, other)
			} else if view := viewAs(s, other.Result); view != nil {
				g.add(title("view", s, other), shape, binary(fl.Eq, view, other))
			}
		}
	}
}

func isNumber(s fl.Sort) bool { return s.Kind == fl.Int && s.Domain == fl.Math }

func (g *guesser) sizes(name string, shape, contents, measure fl.Expr) {
	size := fl.Unary{Op: fl.Len, X: contents}
	g.add(name, shape, binary(fl.Eq, size, measure), binary(fl.Le, size, measure))
}

// viewAs returns a sequence or dict as a collection of the given sort, or nil.
func viewAs(s fl.Apply, to fl.Sort) fl.Expr {
	ops := map[[2]fl.Kind]fl.UnaryOp{{fl.Seq, fl.Set}: fl.SetOf, {fl.Seq, fl.Bag}: fl.BagOf, {fl.Dict, fl.Set}: fl.Indexes}
	op, ok := ops[[2]fl.Kind{s.Result.Kind, to.Kind}]
	if !ok || !alike(s.Result.Element(), to.Element()) {
		return nil
	}
	return fl.Unary{Op: op, X: s}
}
