package term

import (
	"math/big"
	"slices"
)

// Bool returns true or false.
func (tb *Table) Bool(b bool) *Term {
	if b {
		return tb.intern(Term{Op: True})
	}
	return tb.intern(Term{Op: False})
}

// Big returns an integer constant.
func (tb *Table) Big(n *big.Int) *Term { return tb.intern(Term{Op: Num, Sort: Int, Num: n}) }

// Num returns a small integer constant.
func (tb *Table) Num(n int) *Term { return tb.Big(big.NewInt(int64(n))) }

// Not negates a formula.
func (tb *Table) Not(a *Term) *Term {
	switch a.Op {
	case True, False:
		return tb.Bool(a.Op == False)
	case Not:
		return a.Args[0]
	}
	return tb.intern(Term{Op: Not, Args: []*Term{a}})
}

// And conjoins formulas.
func (tb *Table) And(as ...*Term) *Term { return tb.junction(And, True, False, as) }

// Or disjoins formulas.
func (tb *Table) Or(as ...*Term) *Term { return tb.junction(Or, False, True, as) }

// Implies returns a ⇒ b.
func (tb *Table) Implies(a, b *Term) *Term { return tb.Or(tb.Not(a), b) }

// flattenLimit keeps junction from taking quadratic time on long chains.
const flattenLimit = 32

func (tb *Table) junction(op, unit, zero Op, as []*Term) *Term {
	var args []*Term
	for _, a := range as {
		parts := []*Term{a}
		if a.Op == op && len(a.Args) < flattenLimit {
			parts = a.Args
		}
		for _, p := range parts {
			recent := args[max(0, len(args)-flattenLimit):]
			switch {
			case p.Op == zero, slices.ContainsFunc(recent, func(q *Term) bool { return opposite(p, q) }):
				return tb.Bool(zero == True)
			case p.Op != unit && !slices.Contains(recent, p):
				args = append(args, p)
			}
		}
	}
	switch len(args) {
	case 0:
		return tb.Bool(unit == True)
	case 1:
		return args[0]
	}
	return tb.intern(Term{Op: op, Args: args})
}

func opposite(a, b *Term) bool { return a.Op == Not && a.Args[0] == b || b.Op == Not && b.Args[0] == a }

// Eq says that a and b are identical.
func (tb *Table) Eq(a, b *Term) *Term {
	if a.Sort != b.Sort {
		panic("term: comparison of " + a.Sort.String() + " with " + b.Sort.String())
	}
	if a.id > b.id {
		a, b = b, a
	}
	switch {
	case a == b || a.Op == Num && b.Op == Num:
		return tb.Bool(a == b)
	case a.Op == True:
		return b
	case b.Op == True:
		return a
	case a.Op == False:
		return tb.Not(b)
	case b.Op == False:
		return tb.Not(a)
	}
	return tb.intern(Term{Op: Eq, Args: []*Term{a, b}})
}

// Ite returns a if c holds, and otherwise b.
func (tb *Table) Ite(c, a, b *Term) *Term {
	if a.Sort != b.Sort {
		panic("term: choice between " + a.Sort.String() + " and " + b.Sort.String())
	}
	switch {
	case c.Op == True || a == b:
		return a
	case c.Op == False:
		return b
	case c.Op == Not:
		return tb.Ite(c.Args[0], b, a)
	case a.Op == True:
		return tb.Or(c, b)
	case a.Op == False:
		return tb.And(tb.Not(c), b)
	case b.Op == True:
		return tb.Implies(c, a)
	case b.Op == False:
		return tb.And(c, a)
	}
	return tb.intern(Term{Op: Ite, Sort: a.Sort, Args: []*Term{c, a, b}})
}

// Le returns a ≤ b.
func (tb *Table) Le(a, b *Term) *Term {
	switch {
	case a == b:
		return tb.Bool(true)
	case a.Op == Num && b.Op == Num:
		return tb.Bool(a.Num.Cmp(b.Num) <= 0)
	}
	return tb.intern(Term{Op: Le, Args: []*Term{a, b}})
}

// Lt returns a < b.
func (tb *Table) Lt(a, b *Term) *Term { return tb.Not(tb.Le(b, a)) }

// foldBits bounds the constants that Arith multiplies out.
const foldBits = 512

// Arith applies Add, Sub, Mul, or SMT-LIB's Euclidean Div or Mod.
func (tb *Table) Arith(op Op, a, b *Term) *Term {
	if a.Op == Num && b.Op == Num && a.Num.BitLen()+b.Num.BitLen() < foldBits {
		z := new(big.Int)
		switch {
		case op == Add:
			return tb.Big(z.Add(a.Num, b.Num))
		case op == Sub:
			return tb.Big(z.Sub(a.Num, b.Num))
		case op == Mul:
			return tb.Big(z.Mul(a.Num, b.Num))
		case op == Div && b.Num.Sign() != 0:
			return tb.Big(z.Div(a.Num, b.Num))
		case op == Mod && b.Num.Sign() != 0:
			return tb.Big(z.Mod(a.Num, b.Num))
		}
	}
	return tb.intern(Term{Op: op, Sort: Int, Args: []*Term{a, b}})
}
