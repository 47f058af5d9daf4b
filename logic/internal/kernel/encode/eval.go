package encode

import (
	"fmt"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
)

// A Value is the translation of an expression.
type Value struct {
	Term    *Term
	Support *Term
	Clouded *Term // the nodes that it reads under cloud

	calls  *Term // in a definition: each recursive call that it reads ends
	varies bool  // it depends on the variable of an All that stands for no element
}

// A State gives values to variables and fields.
type State struct {
	Vars map[fl.Var]*Term
	Heap *Heap
}

// An Env is what an expression is evaluated in.
type Env struct {
	State
	Old State // its variables hide those of State inside Old

	bound  *binding
	taint  defs.Taint
	ending bool // calls is to cover every recursion, and not only that of the definition in hand
}

type binding struct {
	v     fl.Var
	value Value
	outer *binding
}

func (env Env) bind(v fl.Var, from fl.Expr, value Value) Env {
	env.bound, env.taint = &binding{v, value, env.bound}, env.taint.Bind(v, from)
	return env
}

// Bind returns the state in h where each variable has the value at its index.
func Bind(h *Heap, vars []fl.Var, values []*Term) State {
	s := State{Vars: make(map[fl.Var]*Term, len(vars)), Heap: h}
	for i, v := range vars {
		s.Vars[v] = values[i]
	}
	return s
}

// Eval translates e.
func (t *Theory) Eval(e fl.Expr, env Env) Value {
	before := t.applied
	v := t.eval(e, env)
	if t.applied != before {
		t.observe(env.Heap)
	}
	return v
}

// Let returns the environment of the body of e, outside any definition.
func (t *Theory) Let(e fl.Let, env Env) Env {
	return env.bind(e.Var, e.Value, t.pure(t.Eval(e.Value, env)))
}

// from returns the value x, which reads all that the operands read.
func (t *Theory) from(x *Term, operands ...Value) Value {
	v := Value{Term: x}
	var supports, clouded, calls []*Term
	for _, o := range operands {
		supports, clouded, calls = append(supports, o.Support), append(clouded, o.Clouded), append(calls, o.calls)
		v.varies = v.varies || o.varies
	}
	v.Support, v.Clouded, v.calls = t.Nodes(supports...), t.Nodes(clouded...), t.And(calls...)
	return v
}

// pure returns v without its reads.
func (t *Theory) pure(v Value) Value {
	w := t.from(v.Term)
	w.varies = v.varies
	return w
}

// choose returns the reads of a if c holds, and otherwise those of b.
func (t *Theory) choose(c, a, b Value) Value {
	if c.varies {
		return t.pure(c)
	}
	pick := func(x, y *Term) *Term { return t.Ite(c.Term, x, y) }
	return Value{nil, pick(a.Support, b.Support), pick(a.Clouded, b.Clouded), pick(a.calls, b.calls), a.varies || b.varies}
}

// reading returns the value x, which reads what address reads and that node.
func (t *Theory) reading(x *Term, address Value) Value {
	if address.Term, x = x, address.Term; !address.varies {
		address.Support = t.Nodes(address.Support, x)
	}
	return address
}

func (t *Theory) eval(e fl.Expr, env Env) Value {
	switch e := e.(type) {
	case fl.Var:
		return t.lookup(e, env)
	case fl.BoolLit:
		return t.from(t.Bool(e.Value))
	case fl.IntLit:
		return t.from(t.Big(e.Value))
	case fl.StringLit:
		return t.from(t.stringCode(e.Value))
	case fl.Nil:
		return t.from(t.Nil())
	case fl.Read:
		x := t.eval(e.X, env)
		return t.reading(t.Read(env.Heap, e.Field, x.Term), x)
	case fl.Inner:
		x := t.eval(e.X, env)
		x.Term = t.inner(x.Term, e.Part)
		return x
	case fl.Convert:
		x := t.eval(e.X, env)
		x.Term = t.convert(x.Term, e.X.Type(), e.To)
		return x
	case fl.Unary:
		return t.unary(e, env)
	case fl.Binary:
		return t.binary(e, env)
	case fl.Cond:
		c, a, b := t.eval(e.If, env), t.eval(e.Then, env), t.eval(e.Else, env)
		if env.taint.Depends(e.If) {
			return t.from(t.Ite(c.Term, a.Term, b.Term), c, a, b)
		}
		return t.from(t.Ite(c.Term, a.Term, b.Term), c, t.choose(c, a, b))
	case fl.Let:
		value := t.eval(e.Value, env)
		body := t.eval(e.Body, env.bind(e.Var, e.Value, t.pure(value)))
		value.varies = false
		return t.from(body.Term, value, body)
	case fl.Apply:
		return t.apply(e, env, DefValue)
	case fl.All:
		return t.all(e, env)
	case fl.Collection:
		return t.collection(e, env)
	}
	panic(fmt.Sprintf("unknown expression %T", e))
}

func (t *Theory) lookup(v fl.Var, env Env) Value {
	for b := env.bound; b != nil; b = b.outer {
		if b.v == v {
			return b.value
		}
	}
	if env.Vars[v] == nil {
		panic(v.Name + " has no value")
	}
	return t.from(env.Vars[v])
}

func (t *Theory) unary(e fl.Unary, env Env) Value {
	switch e.Op {
	case fl.Old:
		for v, x := range env.Old.Vars {
			env.bound = &binding{v, t.from(x), env.bound}
		}
		env.Heap = env.Old.Heap
		applied := t.applied
		x := t.Eval(e.X, env)
		t.applied = applied
		return t.pure(x)
	case fl.Ends:
		return t.apply(e.X.(fl.Apply), env, DefEnds)
	}
	x := t.eval(e.X, env)
	switch e.Op {
	case fl.Not:
		x.Term = t.Not(x.Term)
	case fl.Neg:
		x.Term = t.minus(t.Num(0), x.Term)
	case fl.Sp:
		x.Term, x.calls = x.Support, t.Bool(true)
	case fl.Cloud:
		x.Support, x.Clouded = t.Nodes(), t.Nodes(x.Support, x.Clouded)
	case fl.Own:
		return t.reading(t.Not(t.IsNil(x.Term)), x)
	default:
		panic("unknown operator " + e.Op.String())
	}
	return x
}

func (t *Theory) each(es []fl.Expr, env Env) ([]Value, []*Term) {
	values, terms := make([]Value, len(es)), make([]*Term, len(es))
	for i, e := range es {
		values[i] = t.eval(e, env)
		terms[i] = values[i].Term
	}
	return values, terms
}

func (t *Theory) collection(e fl.Collection, env Env) Value {
	values, elems := t.each(e.Elems, env)
	sort := sortOf(e.Sort)
	if !isSeq(sort) {
		return t.from(t.union(sort, elems...), values...)
	}
	s := t.union(sort)
	for _, x := range elems {
		s = t.concat(s, t.unit(sort, x))
	}
	return t.from(s, values...)
}

// all reads what its body reads for no element in particular, and the image of
// what it reads for each.
func (t *Theory) all(e fl.All, env Env) Value {
	in := t.eval(e.In, env)
	k := t.Var(in.Term.Sort.Elem())
	elem := t.from(k)
	body := t.eval(e.Body, env.bind(e.Var, e.In, elem))
	elem.varies = true
	fixed := t.eval(e.Body, env.bind(e.Var, e.In, elem))
	forall := func(claim *Term) *Term {
		return t.Forall(in.Term, func(x *Term) *Term { return t.Subst(claim, []*Term{k}, []*Term{x}) })
	}
	fixed.varies = body.varies
	// In a well-formed definition, what the recursion returns steers no read.
	if in.varies || env.taint.Depends(e.In) {
		return t.from(forall(body.Term), in, fixed)
	}
	image := func(nodes, known *Term) *Term { return t.image(k, in.Term, t.without(nodes, partsOf(known))) }
	each := Value{nil, image(body.Support, fixed.Support), image(body.Clouded, fixed.Clouded), forall(body.calls), false}
	if body.calls == fixed.calls {
		each.calls = t.Bool(true)
	}
	return t.from(forall(body.Term), in, fixed, each)
}
