package encode

import (
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/term"
)

func (t *Theory) inDomain(x *Term, d fl.Domain) *Term {
	if d == fl.String {
		return t.Le(t.Num(0), x)
	}
	if lo, hi := d.Bounds(); lo != nil {
		return t.And(t.Le(t.Big(lo), x), t.Le(x, t.Big(hi)))
	}
	return t.Bool(true)
}

func (t *Theory) convert(x *Term, from, to fl.Sort) *Term {
	switch {
	case to.IsCollection() && to.Elem != from.Elem && to.Elem == fl.Ref:
		return t.recode(x, sortOf(to), to.Element())
	case to.IsCollection() && to.Elem != from.Elem:
		return t.recode(x, sortOf(to), from.Element())
	case to.Kind == fl.Bool && from.Kind == fl.Int:
		return t.Not(t.Eq(x, t.Num(0)))
	case to.Kind == fl.Ref && from.Kind == fl.Int:
		return t.decode(x, to)
	case to.Kind != fl.Int:
		return x
	case from.Kind == fl.Bool:
		return t.Ite(x, t.Num(1), t.Num(0))
	case from.Kind == fl.Ref:
		return t.code(x, from)
	}
	if lo, _ := to.Domain.Bounds(); lo == nil {
		return x
	}
	return t.wrap(t.shortcut(x, to), to)
}

// longChain is how many wrapped sums in a row are still left to the solver.
const longChain = 4

// shortcut returns a term that wraps to the same value as x. To wrap, add a constant and
// wrap again is to add it first and wrap once, which spares a solver a case for each n++.
func (t *Theory) shortcut(x *Term, to fl.Sort) *Term {
	sum, base, wraps := new(big.Int), x, 0
	for {
		switch inner, ok := t.spans[base]; {
		case base.Op == term.Add && base.Args[1].Op == term.Num:
			sum.Add(sum, base.Args[1].Num)
			base = base.Args[0]
		case base.Op == term.Sub && base.Args[1].Op == term.Num:
			sum.Sub(sum, base.Args[1].Num)
			base = base.Args[0]
		case ok && base.Op == term.Ite && t.sorts[base] == to && t.wrap(inner.base, to) == base:
			base = inner.base
			wraps++
		case wraps < longChain:
			return x
		default:
			return t.plus(base, t.Big(sum))
		}
	}
}

// wrap returns the value of a bounded sort that is congruent to x.
func (t *Theory) wrap(x *Term, to fl.Sort) *Term {
	lo, hi := to.Domain.Bounds()
	size := t.plus(t.minus(t.Big(hi), t.Big(lo)), t.Num(1))
	inRange := t.inDomain(x, to.Domain)
	wrapped := t.Ite(inRange, x, t.plus(t.Arith(term.Mod, t.minus(x, t.Big(lo)), size), t.Big(lo)))
	if wrapped != x && wrapped.Op == term.Ite {
		t.spans[wrapped] = span{x, new(big.Int), new(big.Int), inRange}
		t.sorts[wrapped] = to
	}
	return wrapped
}

func (t *Theory) plus(a, b *Term) *Term  { return t.Arith(term.Add, a, b) }
func (t *Theory) minus(a, b *Term) *Term { return t.Arith(term.Sub, a, b) }
func (t *Theory) pow2(n int) *Term       { return t.Big(new(big.Int).Lsh(big.NewInt(1), uint(n))) }

func (t *Theory) arith(op fl.BinaryOp, a, b *Term) *Term {
	switch op {
	case fl.Add:
		return t.plus(a, b)
	case fl.Sub:
		return t.minus(a, b)
	case fl.Mul:
		if t.degree(a)+t.degree(b) > maxDegree {
			return t.builtin("times", 0, term.Int, nil, a, b)
		}
		return t.Arith(term.Mul, a, b)
	case fl.Div:
		return t.divide(term.Div, a, b)
	case fl.Rem:
		return t.divide(term.Mod, a, b)
	case fl.Min:
		return t.Ite(t.Le(a, b), a, b)
	case fl.Max:
		return t.Ite(t.Le(a, b), b, a)
	case fl.BitAnd:
		return t.bitAnd(a, b)
	case fl.AndNot:
		return t.minus(a, t.bitAnd(a, b))
	case fl.BitOr:
		return t.plus(b, t.arith(fl.AndNot, a, b))
	case fl.BitXor:
		return t.minus(t.arith(fl.BitOr, a, b), t.bitAnd(a, b))
	case fl.Shl:
		return t.shift(term.Mul, a, b)
	case fl.Shr:
		return t.shift(term.Div, a, b)
	}
	panic("no integer operator " + op.String())
}

// maxDegree bounds the polynomials that the solver sees. On larger ones Z3 can
// work for ever without counting resource units.
const maxDegree = 4

func (t *Theory) degree(x *Term) int {
	n, ok := t.degrees[x]
	switch {
	case ok, x.Op == term.Num, x.Sort != term.Int:
	case x.Op == term.Mul:
		n = t.degree(x.Args[0]) + t.degree(x.Args[1])
	case x.Op == term.App, x.Op == term.Bound:
		n = 1
	default:
		for _, a := range x.Args {
			n = max(n, t.degree(a))
		}
	}
	t.degrees[x] = n
	return n
}

// divide returns a quotient or a remainder. Where it may be an index, it is a symbol, so
// that equal operands give equal indexes with no arithmetic.
func (t *Theory) divide(op term.Op, a, b *Term) *Term {
	zero := t.Num(0)
	switch {
	case !t.Survey.Storage || a.Op == term.Num && b.Op == term.Num:
	case b.Op != term.Num && op == term.Mod:
		return t.builtin("remainder", 0, term.Int, func(r *Term) []Axiom {
			a, b := r.Args[0], r.Args[1]
			bounds := t.Implies(t.And(t.Le(zero, a), t.Lt(zero, b)), t.within(r, zero, b))
			return []Axiom{about(Rounding, r, bounds), about(Division, r, t.Eq(r, t.truncated(op, a, b)))}
		}, a, b)
	case b.Op == term.Num && op == term.Div && b.Num.Sign() > 0 && b.Num.BitLen() < 31:
		return t.builtin("quotient", int(b.Num.Int64()), term.Int, func(q *Term) []Axiom {
			a := q.Args[0]
			rest := t.minus(a, t.Arith(term.Mul, q, b))
			return []Axiom{about(Rounding, q, t.within(t.Ite(t.Le(zero, a), rest, t.minus(zero, rest)), zero, b))}
		}, a)
	}
	return t.truncated(op, a, b)
}

// truncated rounds toward zero, where SMT-LIB keeps the remainder positive.
func (t *Theory) truncated(op term.Op, a, b *Term) *Term {
	zero := t.Num(0)
	exact := t.Ite(t.Le(zero, a), t.Arith(op, a, b), t.minus(zero, t.Arith(op, t.minus(zero, a), b)))
	return t.Ite(t.Eq(b, zero), t.builtin("byzero", int(op), term.Int, nil, a), exact)
}

// exactBits bounds the constant masks and shift counts that are modelled exactly.
const exactBits = 256

func (t *Theory) shift(op term.Op, a, count *Term) *Term {
	if count.Op == term.Num && count.Num.Sign() >= 0 && count.Num.Cmp(big.NewInt(exactBits)) <= 0 {
		return t.Arith(op, a, t.pow2(int(count.Num.Int64())))
	}
	return t.builtin("shift", int(op), term.Int, func(r *Term) []Axiom {
		var cases []*Term
		for n := range 65 {
			cases = append(cases, t.Implies(t.Eq(r.Args[1], t.Num(n)), t.Eq(r, t.shift(op, r.Args[0], t.Num(n)))))
		}
		return []Axiom{about(Shift, r, t.And(cases...))}
	}, a, count)
}

// bitAnd is exact if an operand is constant, and otherwise only bounded.
func (t *Theory) bitAnd(a, b *Term) *Term {
	if a.Op == term.Num {
		a, b = b, a
	}
	zero := t.Num(0)
	switch {
	case a == b:
		return a
	case b.Op != term.Num || b.Num.BitLen() > exactBits:
		return t.builtin("bitand", 0, term.Int, func(r *Term) []Axiom {
			below := func(x *Term) *Term { return t.Implies(t.Le(zero, x), t.And(t.Le(zero, r), t.Le(r, x))) }
			return []Axiom{about(BitAnd, r, t.And(below(r.Args[0]), below(r.Args[1])))}
		}, a, b)
	case b.Num.Sign() < 0:
		return t.minus(a, t.bitAnd(a, t.Big(new(big.Int).Not(b.Num))))
	}
	// A run of ones from bit i up to bit j keeps a%2^j - a%2^i.
	sum, last := zero, uint(0)
	for i := range b.Num.BitLen() + 1 {
		switch bit := b.Num.Bit(i); {
		case bit > last:
			sum = t.minus(sum, t.Arith(term.Mod, a, t.pow2(i)))
		case bit < last:
			sum = t.plus(sum, t.Arith(term.Mod, a, t.pow2(i)))
		}
		last = b.Num.Bit(i)
	}
	return sum
}

type literal struct {
	text string
	code *Term
}

// stringCode returns a constant that lies between those of the nearest strings
// so far. How far apart they are is unknown.
func (t *Theory) stringCode(text string) *Term {
	if len(t.strings) == 0 {
		t.strings = []literal{{"", t.Num(0)}}
	}
	i, found := slices.BinarySearchFunc(t.strings, text, func(l literal, text string) int { return strings.Compare(l.text, text) })
	if !found {
		code := t.Const("string", strconv.Quote(text), term.Int)
		order := t.Lt(t.strings[i-1].code, code)
		if i < len(t.strings) {
			order = t.And(order, t.Lt(code, t.strings[i].code))
		}
		t.define(StringOrder, code, order)
		t.strings = slices.Insert(t.strings, i, literal{text, code})
	}
	return t.strings[i].code
}
