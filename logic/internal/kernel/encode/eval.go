package encode

import (
	"fmt"
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
	"github.com/flvet/flvet/logic/internal/kernel/term"
)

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
		return t.reading(t.Read(env.Heap, e.Field, x.Term), x, e.Field.Owner)
	case fl.Spot:
		return t.spot(e, env)
	case fl.Inner:
		x := t.eval(e.X, env)
		if e.Reads {
			return t.reading(t.inner(x.Term, e.Part), x, e.Part.Owner)
		}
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
	values, terms := t.each(fl.Operands(e), env)
	return t.from(t.combine(e, terms), values...)
}

// combine returns the value of an expression that depends on its operands' values alone.
func (t *Theory) combine(e fl.Expr, operands []*Term) *Term {
	switch e := e.(type) {
	case fl.Item:
		return t.Item(operands[0], operands[1])
	case fl.Piece:
		return t.piece(operands[0], operands[1], operands[2])
	case fl.Pack:
		return t.pack(e.Shape, operands)
	case fl.Unpack:
		return t.unpack(e.Shape, operands[0], e.Index)
	case fl.Abstract:
		if e.Sort.Kind != fl.Ref && e.Sort.Elem != fl.Ref {
			return t.builtin("abstract", numbered(t.abstracts, e.Name), sortOf(e.Sort), nil, operands...)
		}
	}
	panic(fmt.Sprintf("unknown expression %T", e))
}

// numbered returns a number that is key's alone.
func numbered[K comparable](numbers map[K]int, key K) int {
	if _, ok := numbers[key]; !ok {
		numbers[key] = len(numbers)
	}
	return numbers[key]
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
		x.Support, x.Clouded, x.Spots = t.Nodes(), t.Nodes(x.Support, x.Clouded), nil
	case fl.Own:
		return t.reading(t.Not(t.IsNil(x.Term)), x, e.X.Type().Node)
	case fl.Len:
		x.Term = t.size(x.Term)
	case fl.Indexes:
		x.Term = t.indexes(x.Term)
	case fl.SetOf:
		x.Term = t.setOf(x.Term)
	case fl.BagOf:
		x.Term = t.bagOf(x.Term)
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
	if sort == term.IntDict {
		d := t.union(sort)
		for pair := range slices.Chunk(elems, 2) {
			d = t.put(d, pair[0], pair[1])
		}
		return t.from(d, values...)
	}
	if !isSeq(sort) {
		return t.from(t.union(sort, elems...), values...)
	}
	s := t.union(sort)
	for _, x := range elems {
		s = t.concat(s, t.unit(sort, x))
	}
	return t.from(s, values...)
}
