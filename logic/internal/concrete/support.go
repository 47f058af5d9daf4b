package concrete

import (
	"fmt"

	"github.com/flvet/flvet/logic/fl"
)

// A readFunc follows what an expression reads. Asked ofSupport, it returns the
// nodes read. Asked ofEnding, it returns endless if it reads an application of
// the enclosing group whose recursion does not end. A nil readFunc stands for
// one that always returns nothing.
type readFunc func(*Machine) Nodes

const endless Nodes = 1

func nothing(*Machine) Nodes { return 0 }

func orNothing(f readFunc) readFunc {
	if f == nil {
		return nothing
	}
	return f
}

func union(x, y readFunc) readFunc {
	switch {
	case x == nil:
		return y
	case y == nil:
		return x
	}
	return func(m *Machine) Nodes { return x(m) | y(m) }
}

// support compiles the support of e, for use as a value.
func (sc scope) support(e fl.Expr) readFunc {
	x := orNothing(sc.reads(e, ofSupport))
	return func(m *Machine) Nodes {
		floor := m.floor
		m.floor = m.depth
		s := x(m)
		m.floor = floor
		return s
	}
}

func (sc scope) reads(e fl.Expr, q question) readFunc {
	return metered(sc, uncertain, func(sc scope) readFunc { return sc.compileReads(e, q) })
}

func (sc scope) compileReads(e fl.Expr, q question) readFunc {
	switch e := e.(type) {
	case fl.Var, fl.BoolLit, fl.IntLit, fl.StringLit, fl.Nil, fl.Collection, fl.Convert,
		fl.Item, fl.Piece, fl.Abstract, fl.Pack, fl.Unpack:
		return sc.readOperands(e, q)
	case fl.Inner:
		if e.Reads {
			return sc.readNode(e.X, q)
		}
		return sc.readOperands(e, q)
	case fl.Spot:
		if e.Index == nil {
			return sc.readNode(e.X, q)
		}
		return union(sc.readNode(e.X, q), sc.reads(e.Index, q))
	case fl.Read:
		return sc.readNode(e.X, q)
	case fl.Unary:
		switch {
		case e.Op == fl.Own:
			return sc.readNode(e.X, q)
		case e.Op == fl.Old, e.Op == fl.Cloud && q == ofSupport, e.Op == fl.Sp && q == ofEnding:
			return nil
		}
		return sc.reads(e.X, q)
	case fl.Binary:
		return sc.readBinary(e, q)
	case fl.Cond:
		if sc.circular(e.If) {
			return sc.readOperands(e, q)
		}
		return union(sc.reads(e.If, q), sc.guarded(e.If, sc.reads(e.Then, q), sc.reads(e.Else, q)))
	case fl.Let:
		inner, b := sc.bind(e.Var, e.Value)
		body := inner.reads(e.Body, q)
		if body != nil {
			body = let(b, sc.value(e.Value), body)
		}
		return union(sc.reads(e.Value, q), body)
	case fl.Apply:
		return union(sc.readOperands(e, q), sc.readBody(e, q))
	case fl.All:
		return union(sc.reads(e.In, q), sc.readEach(e, q))
	}
	panic(fmt.Sprintf("concrete: unexpected expression %T", e))
}

func (sc scope) readOperands(e fl.Expr, q question) (f readFunc) {
	for _, x := range fl.Operands(e) {
		f = union(f, sc.reads(x, q))
	}
	return f
}

func (sc scope) readNode(ptr fl.Expr, q question) readFunc {
	if q == ofEnding {
		return sc.reads(ptr, q)
	}
	x := sc.value(ptr)
	if sc.prog.attaches {
		return union(sc.reads(ptr, q), func(m *Machine) Nodes { return m.withParts(x(m)) })
	}
	return union(sc.reads(ptr, q), func(m *Machine) Nodes { return singleton(x(m)) })
}

func (sc scope) guarded(guard fl.Expr, then, otherwise readFunc) readFunc {
	if then == nil && otherwise == nil {
		return nil
	}
	return branch(sc.value(guard), orNothing(then), orNothing(otherwise), uncertain)
}

func (sc scope) readBinary(e fl.Binary, q question) readFunc {
	switch {
	case e.Op == fl.And:
		return sc.readChain(e, nil, q)
	case e.Op != fl.Or && e.Op != fl.Implies, sc.circular(e.X), sc.prog.appliesRecursion(e.X):
		return sc.readOperands(e, q)
	case e.Op == fl.Or:
		return union(sc.reads(e.X, q), sc.guarded(e.X, nil, sc.reads(e.Y, q)))
	}
	return union(sc.reads(e.X, q), sc.guarded(e.X, sc.reads(e.Y, q), nil))
}

// readChain reads the conjuncts of e, and then the rest of their chain.
func (sc scope) readChain(e fl.Expr, rest readFunc, q question) readFunc {
	b, ok := e.(fl.Binary)
	if ok && b.Op == fl.And {
		return sc.readChain(b.X, sc.readChain(b.Y, rest, q), q)
	}
	if ok && b.Op == fl.Ne && (isNil(b.X) || isNil(b.Y)) {
		rest = sc.guarded(e, rest, nil)
	}
	return union(sc.reads(e, q), rest)
}

func isNil(e fl.Expr) bool {
	_, ok := e.(fl.Nil)
	return ok
}

func (sc scope) readBody(e fl.Apply, q question) readFunc {
	d := sc.prog.defs[e.Def]
	if d == nil {
		return func(*Machine) Nodes { return uncertain }
	}
	// A recursive definition answers for its own group, and any other for all that it starts.
	if q == ofEnding && d.group != sc.group && sc.group.recursive {
		return nil
	}
	args := sc.values(e.Args)
	return func(m *Machine) Nodes { return m.apply(d, q, args).nodes() }
}
