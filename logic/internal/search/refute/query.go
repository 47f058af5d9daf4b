package refute

import (
	"fmt"
	"math/big"
	"strings"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/concrete"
	"github.com/flvet/flvet/logic/internal/kernel/solver"
)

// queryResource bounds the solver's work on one query.
const queryResource = 100_000

// ask has the solver find values of the symbols that agree with the run, and
// small ones if it can.
func (s *symbols) ask(solve Solver) ([]integer, error) {
	q := s.query()
	values, err := answer(solve, q)
	if values == nil {
		return nil, err
	}
	const small = 100
	large := false
	for i, v := range values {
		if lo, hi := s.order.between(int32(i), 0); i > 0 && !s.list[i].computed &&
			lo.Less(concrete.Small(small)) && concrete.Small(-small).Less(hi) {
			q.Script += fmt.Sprintf("(assert (<= (- %d) s%d %[1]d))\n", small, i)
			large = large || concrete.Small(small).Less(greater(v, v.Neg()))
		}
	}
	if large {
		if smaller, err := answer(solve, q); smaller != nil || err != nil {
			return smaller, err
		}
	}
	return values, nil
}

func answer(solve Solver, q solver.Query) ([]integer, error) {
	a, err := solve(q)
	if err != nil || a.Status != solver.Sat || len(a.Values) != len(q.Values) {
		return nil, err
	}
	values := make([]integer, len(a.Values))
	for i, text := range a.Values {
		n, ok := new(big.Int).SetString(text, 10)
		if ok {
			values[i], ok = concrete.FromBig(n)
		}
		if !ok {
			return nil, nil
		}
	}
	return values, nil
}

// query states the run's decisions. It may ask for more than they do, since
// only a solution is of any use.
func (s *symbols) query() solver.Query {
	q := solver.Query{Resource: queryResource}
	var b strings.Builder
	assert := func(format string, args ...any) { fmt.Fprintf(&b, "(assert "+format+")\n", args...) }
	d := &s.order
	for i := range s.list {
		q.Values = append(q.Values, fmt.Sprint("s", i))
		fmt.Fprintf(&b, "(declare-const s%d Int)\n", i)
		if sym := &s.list[i]; sym.computed {
			assert("(= s%d %s)", i, wrapped(operation(sym.formula, assert), sym.wrap))
		}
	}
	assert("(= s0 0)")
	for i := range d.n {
		for j := range d.n {
			if i != j && (i == 0 || j == 0 || d.most[i][j].Less(d.most[i][0].Add(d.most[0][j]))) {
				assert("(<= (- s%d s%d) %s)", i, j, numeral(d.most[i][j].Big()))
			}
		}
	}
	for _, h := range d.holes {
		assert("(distinct (- s%d s%d) %s)", h.i, h.j, numeral(h.gap.Big()))
	}
	q.Script = b.String()
	return q
}

func numeral(n *big.Int) string {
	if n.Sign() < 0 {
		return "(- " + n.String()[1:] + ")"
	}
	return n.String()
}

func operand(v value) string {
	if v.Sym == 0 {
		return numeral(v.N.Big())
	}
	return fmt.Sprintf("(+ s%d %s)", v.Sym, numeral(v.N.Big()))
}

func power(n int) *big.Int { return new(big.Int).Lsh(big.NewInt(1), uint(n)) }

func wrapped(term string, d fl.Domain) string {
	lo, hi := d.Bounds()
	if lo == nil {
		return term
	}
	size := hi.Sub(hi, lo)
	return fmt.Sprintf("(+ %s (mod (- %s %[1]s) %[3]s))", numeral(lo), term, size.Add(size, big.NewInt(1)))
}

func operation(f formula, assert func(string, ...any)) string {
	a, b := operand(f.a), operand(f.b)
	switch f.op {
	case fl.Add, fl.Sub, fl.Mul:
		return fmt.Sprintf("(%s %s %s)", f.op, a, b)
	case fl.Div, fl.Rem:
		op := "div"
		if f.op == fl.Rem {
			op = "mod"
		}
		return fmt.Sprintf("(ite (>= %s 0) (%s %[1]s %[3]s) (- (%[2]s (- %[1]s) %[3]s)))", a, op, b)
	case fl.Shl:
		return shifted("*", a, f.b, assert)
	case fl.Shr:
		return shifted("div", a, f.b, assert)
	case fl.BitOr:
		return fmt.Sprintf("(- (+ %s %s) %s)", a, b, commonBits(f.a, f.b, assert))
	case fl.BitXor:
		return fmt.Sprintf("(- (+ %s %s) (* 2 %s))", a, b, commonBits(f.a, f.b, assert))
	case fl.AndNot:
		return fmt.Sprintf("(- %s %s)", a, commonBits(f.a, f.b, assert))
	default:
		return commonBits(f.a, f.b, assert)
	}
}

// maxCount is the greatest shift count that is tried.
const maxCount = 64

func shifted(op, a string, count value, assert func(string, ...any)) string {
	if count.Sym == 0 {
		n := lesser(count.N, concrete.Small(2*maxCount))
		return fmt.Sprintf("(%s %s %s)", op, a, power(int(n.Big().Int64())))
	}
	assert("(<= 0 %s %d)", operand(count), maxCount)
	term := a
	for n := 1; n <= maxCount; n++ {
		term = fmt.Sprintf("(ite (= %s %d) (%s %s %s) %s)", operand(count), n, op, a, power(n), term)
	}
	return term
}

// commonBits returns a & b. If neither is a constant, b must fit in a byte.
func commonBits(a, b value, assert func(string, ...any)) string {
	if a.Sym == 0 {
		a, b = b, a
	}
	bits := func(v value, from, to int) string {
		return fmt.Sprintf("(- (mod %s %s) (mod %[1]s %[3]s))", operand(v), power(to), power(from))
	}
	terms := "0 0"
	if b.Sym != 0 {
		assert("(<= 0 %s 255)", operand(b))
		for i := range 8 {
			terms += fmt.Sprintf(" (ite (= 0 %s) 0 %s)", bits(b, i, i+1), bits(a, i, i+1))
		}
		return "(+ " + terms + ")"
	}
	mask := b.N.Big()
	if mask.Sign() < 0 {
		return fmt.Sprintf("(- %s %s)", operand(a), commonBits(a, value{N: b.N.Neg().Sub(one)}, assert))
	}
	for from, to := 0, 0; to <= mask.BitLen(); to++ {
		if mask.Bit(to) == 0 {
			if from < to {
				terms += " " + bits(a, from, to)
			}
			from = to + 1
		}
	}
	return "(+ " + terms + ")"
}
