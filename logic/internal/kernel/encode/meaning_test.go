package encode_test

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
	"github.com/flvet/flvet/logic/internal/kernel/encode"
	"github.com/flvet/flvet/logic/internal/kernel/term"
)

// This file gives expressions the meaning that package fl documents, with no term involved.

// A result is the meaning of an expression.
type result struct {
	value
	reads   value
	endless bool // a recursion that it starts does not end
}

// reading returns the value v, which reads what the parts read.
func reading(v value, parts ...result) result {
	r := result{value: v}
	for _, p := range parts {
		r.reads = collect(term.RefSet, r.reads.elems, p.reads.elems)
		r.endless = r.endless || p.endless
	}
	return r
}

// A scope is what an expression is evaluated in.
type scope struct {
	heap   *encode.Heap
	vars   *variable
	system *system // of the recursive definition in hand
	taint  defs.Taint
	ending bool // endless covers every recursion, and not only that of the system
}

type variable struct {
	fl.Var
	value   value
	unknown bool // it depends on an element of a collection, and stands for none in particular
	outer   *variable
}

func (s scope) bind(v fl.Var, x value, unknown bool) scope {
	s.vars = &variable{v, x, unknown, s.vars}
	return s
}

func (s scope) with(vars []fl.Var, values []value) scope {
	for i, v := range vars {
		s = s.bind(v, values[i], false)
	}
	return s
}

func (s scope) lookup(v fl.Var) *variable {
	found := s.vars
	for found.Var != v {
		found = found.outer
	}
	return found
}

// unknown reports whether e depends on an unknown variable.
func (s scope) unknown(e fl.Expr) bool {
	switch e := e.(type) {
	case fl.Var:
		return s.lookup(e).unknown
	case fl.Let:
		return s.bind(e.Var, value{}, s.unknown(e.Value)).unknown(e.Body)
	case fl.All:
		return s.unknown(e.In) || s.bind(e.Var, value{}, false).unknown(e.Body)
	}
	return slices.ContainsFunc(fl.Operands(e), s.unknown)
}

func (w *world) mean(e fl.Expr, s scope) result {
	switch e := e.(type) {
	case fl.Var:
		return reading(s.lookup(e).value)
	case fl.Cond:
		return w.meanCond(e, s)
	case fl.Let:
		x := w.mean(e.Value, s)
		inner := s.bind(e.Var, x.value, s.unknown(e.Value))
		inner.taint = s.taint.Bind(e.Var, e.Value)
		body := w.mean(e.Body, inner)
		return reading(body.value, x, body)
	case fl.All:
		return w.meanAll(e, s)
	case fl.Apply:
		return w.meanApply(e, s, false)
	case fl.Unary:
		return w.meanUnary(e, s)
	case fl.Binary:
		if e.Op < fl.Eq {
			return w.meanConnective(e, s)
		}
	}
	parts, values := w.meanEach(fl.Operands(e), s)
	switch e := e.(type) {
	case fl.Read:
		parts = append(parts, w.touch(e.X, values[0], e.Field.Owner, s))
	case fl.Spot:
		parts = append(parts, w.touch(e.X, values[0], fl.Name{}, s))
	case fl.Inner:
		if e.Reads {
			parts = append(parts, w.touch(e.X, values[0], e.Part.Owner, s))
		}
	}
	return reading(w.compute(e, values, s.heap), parts...)
}

func (w *world) meanEach(es []fl.Expr, s scope) (parts []result, values []value) {
	for _, e := range es {
		part := w.mean(e, s)
		parts = append(parts, part)
		values = append(values, part.value)
	}
	return parts, values
}

// touch reads the node at an address, with the parts that are attached to its type.
func (w *world) touch(address fl.Expr, x value, name fl.Name, s scope) result {
	if s.unknown(address) {
		return result{}
	}
	r := result{reads: value{elems: []scalar{x.n}}}
	for _, p := range w.Index.Attached(name) {
		r = reading(value{}, r, w.touch(address, of(w.part(p, x.n)), p.Node, s))
	}
	return r
}

func (w *world) meanCond(e fl.Cond, s scope) result {
	c := w.mean(e.If, s)
	taken, other := e.Then, e.Else
	if !c.holds() {
		taken, other = other, taken
	}
	branch := w.mean(taken, s)
	switch {
	case s.taint.Depends(e.If):
		return reading(branch.value, c, branch, w.mean(other, s))
	case s.unknown(e.If):
		return reading(branch.value, c)
	}
	return reading(branch.value, c, branch)
}

func (w *world) meanUnary(e fl.Unary, s scope) result {
	switch e.Op {
	case fl.Ends:
		return w.meanApply(e.X.(fl.Apply), s, true)
	case fl.Old:
		s.heap = w.Entry
		return reading(w.mean(e.X, s).value)
	}
	x := w.mean(e.X, s)
	switch e.Op {
	case fl.Sp:
		return result{value: x.reads, reads: x.reads}
	case fl.Cloud:
		return result{value: x.value, endless: x.endless}
	case fl.Own:
		return reading(truth(x.holds()), x, w.touch(e.X, x.value, e.X.Type().Node, s))
	}
	return reading(computeUnary(e, x.value), x)
}

func (w *world) meanConnective(e fl.Binary, s scope) result {
	if e.Op == fl.And {
		r := reading(truth(true))
		for _, conjunct := range defs.Chain(e) {
			x := w.mean(conjunct, s)
			r = reading(truth(r.holds() && x.holds()), r, x)
			_, guards := defs.NonNil(conjunct)
			if guards && (!x.holds() || s.unknown(conjunct)) {
				break
			}
		}
		return r
	}
	x := w.mean(e.X, s)
	settled := x.holds() == (e.Op == fl.Or)
	lazy := e.Op == fl.Or || e.Op == fl.Implies
	if lazy && (settled || s.unknown(e.X)) && !w.Index.Recurses(e.X) && !s.taint.Depends(e.X) {
		return reading(truth(true), x)
	}
	y := w.mean(e.Y, s)
	a, b := x.holds(), y.holds()
	holds := map[fl.BinaryOp]bool{
		fl.Or: a || b, fl.Either: a || b, fl.Implies: !a || b,
		fl.Entails: !a || b && x.reads.equal(y.reads),
		fl.Star:    a && b && len(x.reads.meet(y.reads).elems) == 0,
		fl.Same:    a && b && x.reads.equal(y.reads),
	}
	return reading(truth(holds[e.Op]), x, y)
}

func (w *world) meanAll(e fl.All, s scope) result {
	in := w.mean(e.In, s)
	inner := s
	inner.taint = s.taint.Bind(e.Var, e.In)
	parts := []result{in, w.mean(e.Body, inner.bind(e.Var, of(zero), true))}
	if s.unknown(e.In) {
		return reading(zeroOf(encode.SortOf(e.Type())), parts...)
	}
	var values, supports []sample
	holding := 0
	for _, k := range collect(term.IntSet, in.elems).elems {
		body := w.mean(e.Body, inner.bind(e.Var, of(k), false))
		values = append(values, sample{k, body.value})
		supports = append(supports, sample{k, body.reads})
		if e.Quantifier != fl.Union && body.holds() {
			holding++
		}
		if !s.taint.Depends(e.In) {
			parts = append(parts, body)
		}
	}
	switch e.Quantifier {
	case fl.Union:
		return reading(unite(term.IntSet, values), parts...)
	case fl.Some:
		return reading(truth(holding > 0), parts...)
	}
	return reading(truth(holding == len(values) && (e.Quantifier == fl.Every || overlap(supports) == nil)), parts...)
}

// meanApply returns the meaning of an application or, with ends, of whether it ends.
func (w *world) meanApply(e fl.Apply, s scope, ends bool) result {
	d := w.Index.Def(e.Def)
	parts, args := w.meanEach(e.Args, s)
	own := d.Group == s.taint.Group
	var body result
	switch {
	case !d.Group.Recursive:
		inner := scope{heap: s.heap, ending: s.ending || ends}
		for i, p := range d.Params {
			inner = inner.bind(p, args[i], s.unknown(e.Args[i]))
		}
		body = w.mean(d.Body, inner)
	case s.unknown(e):
		body.value = zeroOf(encode.SortOf(d.Result))
	case own:
		body = w.entry(s.system, d, s.heap, args).result
	default:
		body = w.solve(d, s.heap, args)
	}
	if ends {
		body.value = truth(!body.endless)
	}
	body.endless = body.endless && (own || s.ending)
	return reading(body.value, append(parts, body)...)
}
