package guess

import (
	"maps"
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
)

// A segment is a definition that recurs once, and stops when the parameters that
// move meet those that stay. A place on it is a value for each such pair: a node
// and perhaps more, such as the node before it.
type segment struct {
	*defs.Def
	pairs []pair // the first is that of the node
}

type pair struct {
	from, to int     // indexes of parameters
	step     fl.Expr // what the recursion passes for from
	local    fl.Expr // a field of the node that from must equal, or nil
}

type place []fl.Expr

func segmentOf(d *defs.Def) (segment, bool) {
	seg, first := segment{Def: d}, root(d)
	call, tests, ok := linear(d)
	if !ok {
		return seg, false
	}
	index := func(e fl.Expr) int {
		v, _ := e.(fl.Var)
		return slices.Index(d.Params, v)
	}
	for _, test := range tests {
		from, to := index(test.X), index(test.Y)
		if from < 0 || to < 0 || index(call.Args[from]) == from || index(call.Args[to]) != to ||
			slices.ContainsFunc(seg.pairs, func(p pair) bool { return p.from == from || p.to == to }) {
			continue
		}
		p := pair{from: from, to: to, step: call.Args[from]}
		for _, test := range tests {
			if r, ok := test.Y.(fl.Read); ok && index(test.X) == from && index(r.X) == first {
				p.local = r
			}
		}
		if seg.pairs = append(seg.pairs, p); from == first {
			seg.pairs[0], seg.pairs[len(seg.pairs)-1] = p, seg.pairs[0]
		}
	}
	return seg, len(seg.pairs) > 0 && seg.pairs[0].from == first
}

// Stops returns, if d is a segment, the parameters at which it stops: first the one
// that its node is to meet.
func Stops(d *defs.Def) []int {
	seg, ok := segmentOf(d)
	if !ok {
		return nil
	}
	var stops []int
	for _, p := range seg.pairs {
		stops = append(stops, p.to)
	}
	return stops
}

// linear returns the one recursive call of d, if it has just one and a root, and
// each comparison in d, both ways round.
func linear(d *defs.Def) (call fl.Apply, tests []fl.Binary, ok bool) {
	var calls []fl.Apply
	fl.Walk(plain(d.Body, map[fl.Var]fl.Expr{}), func(e fl.Expr) {
		if a, ok := e.(fl.Apply); ok && a.Def == d.Name {
			calls = append(calls, a)
		} else if b, ok := e.(fl.Binary); ok && (b.Op == fl.Eq || b.Op == fl.Ne) {
			tests = append(tests, b, fl.Binary{Op: b.Op, X: b.Y, Y: b.X})
		}
	})
	if root(d) < 0 || len(calls) == 0 || slices.ContainsFunc(calls, func(a fl.Apply) bool { return a.String() != calls[0].String() }) {
		return call, nil, false
	}
	return calls[0], tests, true
}

// plain drops the clouds in e, and writes out its names for fields.
func plain(e fl.Expr, names map[fl.Var]fl.Expr) fl.Expr {
	switch x := e.(type) {
	case fl.Var:
		return substitute(x, names)
	case fl.Unary:
		if x.Op == fl.Cloud {
			return plain(x.X, names)
		}
	case fl.Let:
		if r, ok := plain(x.Value, nil).(fl.Read); ok && len(fl.Operands(r.X)) == 0 {
			names = maps.Clone(names)
			names[x.Var] = substitute(r, names)
			return plain(x.Body, names)
		}
	}
	return fl.Map(e, func(x fl.Expr) fl.Expr { return plain(x, names) })
}

// A route is a segment with values for the parameters that are in no pair.
type route struct {
	segment
	whole fl.Apply
}

func (g *guesser) route(seg segment) route { return route{seg, g.generic(seg.Def)} }

func (r route) start() place { return r.each(func(p pair) fl.Expr { return r.whole.Args[p.from] }) }
func (r route) end() place   { return r.each(func(p pair) fl.Expr { return r.whole.Args[p.to] }) }

func (r route) each(value func(pair) fl.Expr) place {
	var at place
	for _, p := range r.pairs {
		at = append(at, value(p))
	}
	return at
}

// between returns the segment from a to b.
func (r route) between(a, b place) fl.Apply {
	app := apply(r.Def, slices.Clone(r.whole.Args)...)
	for i, p := range r.pairs {
		app.Args[p.from], app.Args[p.to] = a[i], b[i]
	}
	return app
}

// at returns e, a part of the definition's body, for the segment from a.
func (r route) at(a place, e fl.Expr) fl.Expr {
	values := map[fl.Var]fl.Expr{}
	for i, x := range r.between(a, r.end()).Args {
		values[r.Params[i]] = x
	}
	return substitute(e, values)
}

// A content is a function of a segment's nodes.
type content func(a, b place) fl.Apply

// contents returns the functions that go along r from node to node, and whose
// sort some definition in play has.
func (g *guesser) contents(r route) []content {
	var found []content
	// One true conjecture of a family is enough, so the prefixes that an invariant speaks of come first.
	spoken := slices.DeleteFunc(slices.Clone(g.inPlay), func(d *defs.Def) bool { return !isPrefix(d) })
	for _, d := range defs.AddNew(spoken, g.all...) {
		seg, ok := segmentOf(d)
		if !ok || d.Result.Kind == fl.Bool || len(seg.pairs) != 1 || !g.follows(d, r.Def) ||
			!alike(d.Params[seg.pairs[0].from].Sort, r.start()[0].Type()) ||
			!slices.ContainsFunc(g.inPlay, func(e *defs.Def) bool { return alike(e.Result, d.Result) }) {
			continue
		}
		its := route{seg, g.generic(d, r.whole)}
		found = append(found, func(a, b place) fl.Apply { return its.between(a, b) })
	}
	return found
}

// sums returns the ways to combine the contents of two pieces.
func sums(a, b fl.Apply) []fl.Expr {
	switch a.Result.Kind {
	case fl.Set:
		return []fl.Expr{binary(fl.BitOr, a, b)}
	case fl.Bag:
		return []fl.Expr{binary(fl.Add, a, b)}
	case fl.Seq:
		return []fl.Expr{binary(fl.Add, a, b), binary(fl.Add, b, a)}
	case fl.Int:
		return []fl.Expr{binary(fl.Add, a, b), binary(fl.Min, a, b), binary(fl.Max, a, b)}
	}
	return nil
}
