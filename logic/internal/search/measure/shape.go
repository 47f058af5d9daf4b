package measure

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
	"github.com/flvet/flvet/logic/internal/search/guess"
)

// A stock is what some annotations offer to make measures of.
type stock struct {
	ix     *defs.Index
	shapes []fl.Apply // of recursive predicates
	parts  []fl.Expr  // the supports of the conjuncts, which count a guard such as p == nil || …
	terms  []fl.Expr  // the numbers and collections that definitions compute
}

// maxUnfolding bounds how deep the definitions that are not recursive are written out.
const maxUnfolding = 3

// take takes in a clause.
func (s *stock) take(e fl.Expr) {
	s.gather(plain(e), maxUnfolding)
	for work := []fl.Expr{plain(e)}; len(work) > 0; work = work[1:] {
		b, ok := work[0].(fl.Binary)
		_, applied := work[0].(fl.Apply)
		switch {
		case ok && (b.Op == fl.And || b.Op == fl.Star):
			work = append(work, b.X, b.Y)
		case !applied && s.ix.Recurses(work[0]) && (!ok || b.Op < fl.Eq):
			s.parts = append(s.parts, unary(fl.Sp, work[0]))
		}
	}
}

func (s *stock) gather(e fl.Expr, depth int) {
	switch x := e.(type) {
	case fl.Unary:
		if x.Op == fl.Old {
			return
		}
		if x.Op == fl.Len {
			s.terms = append(s.terms, e)
		}
	case fl.Apply:
		d := s.ix.Def(x.Def)
		switch {
		case x.Result.Kind == fl.Seq || x.Result.Kind == fl.Dict:
			s.terms = append(s.terms, unary(fl.Len, e))
		case x.Result.Kind != fl.Bool:
			s.terms = append(s.terms, e)
		case d.Group.Recursive:
			s.shapes = append(s.shapes, x)
		case depth > 0:
			s.gather(substitute(plain(d.Body), binding(d.Params, x.Args)), depth-1)
		}
	}
	for _, x := range fl.Operands(e) {
		s.gather(x, depth)
	}
}

// plain writes out the names that e gives to values, and drops its clouds.
func plain(e fl.Expr) fl.Expr {
	switch x := e.(type) {
	case fl.Let:
		return substitute(plain(x.Body), values{x.Var: plain(x.Value)})
	case fl.Unary:
		if x.Op == fl.Cloud {
			return plain(x.X)
		}
	}
	return fl.Map(e, plain)
}

// support returns the nodes of a shape, without those that its arguments read.
func support(shape fl.Apply) fl.Expr {
	return unary(fl.Sp, fl.Map(shape, func(arg fl.Expr) fl.Expr {
		if len(fl.Operands(arg)) == 0 {
			return arg
		}
		return unary(fl.Cloud, arg)
	}))
}

// supports returns those of the shapes as they are written.
func (s *stock) supports() []fl.Expr {
	var all []fl.Expr
	for _, shape := range s.shapes {
		all = append(all, support(shape))
	}
	return append(all, s.parts...)
}

// around returns, for each shape that a cursor may lie in, the nodes from the cursor on, those
// before it, and those above it.
func (s *stock) around(cursors []fl.Expr) []fl.Expr {
	var ahead, behind, above []fl.Expr
	for _, c := range cursors {
		itself := fl.Collection{Sort: fl.Sort{Kind: fl.Set, Elem: fl.Ref}, Elems: []fl.Expr{c}}
		none := fl.Collection{Sort: itself.Sort}
		unlessNil := func(nodes fl.Expr) fl.Expr {
			return fl.Cond{If: binary(fl.Eq, c, fl.Nil{Node: c.Type().Node}), Then: none, Else: nodes}
		}
		for _, shape := range s.shapes {
			d := s.ix.Def(shape.Def)
			root := rootOf(d)
			if root < 0 || d.Params[root].Sort.Node != c.Type().Node {
				continue
			}
			rest := support(placed(shape, root, c, links(d, root, c)))
			ahead = append(ahead, unlessNil(rest))
			above = append(above, unlessNil(binary(fl.BitOr, binary(fl.Sub, support(shape), rest), itself)))
			if stops := guess.Stops(d); stops != nil {
				behind = append(behind, unlessNil(binary(fl.BitOr, support(placed(shape, stops[0], c, nil)), itself)))
			}
		}
	}
	return slices.Concat(ahead, behind, above)
}

// rootOf returns the index of the parameter at which the recursion of d starts, or -1.
func rootOf(d *defs.Def) int {
	for i, p := range d.Params {
		if d.Steps[i] && isNode(p.Sort) {
			return i
		}
	}
	return -1
}

// links returns, by parameter, the field of a node that d compares with that parameter, as a parent's.
func links(d *defs.Def, root int, node fl.Expr) map[int]fl.Expr {
	links := map[int]fl.Expr{}
	fl.Walk(plain(d.Body), func(e fl.Expr) {
		test, ok := e.(fl.Binary)
		if !ok || test.Op != fl.Eq {
			return
		}
		for _, sides := range [][2]fl.Expr{{test.X, test.Y}, {test.Y, test.X}} {
			field, isRead := sides[0].(fl.Read)
			owner, _ := field.X.(fl.Var)
			param, _ := sides[1].(fl.Var)
			if i := slices.Index(d.Params, param); isRead && owner == d.Params[root] && i >= 0 && d.Steps[i] {
				links[i] = fl.Read{X: node, Field: field.Field}
			}
		}
	})
	return links
}

// placed returns a shape with a node for one argument, and with some others changed.
func placed(shape fl.Apply, at int, node fl.Expr, others map[int]fl.Expr) fl.Apply {
	shape.Args = slices.Clone(shape.Args)
	for i, arg := range others {
		shape.Args[i] = arg
	}
	shape.Args[at] = node
	return shape
}

// gaps returns the differences of the numbers among the terms.
func (s *stock) gaps() []fl.Expr {
	var gaps []fl.Expr
	numbers := slices.DeleteFunc(usable(s.terms, func(fl.Expr) bool { return true }), func(e fl.Expr) bool { return !isNumber(e.Type()) })
	for i, a := range numbers {
		for _, b := range numbers[:i] {
			gaps = append(gaps, minus(a, b), minus(b, a))
		}
	}
	return gaps
}
