package support

import "math/big"

// flvetOperate applies a binary operator that needs nothing but two values.
func flvetOperate(a flvetValue, op string, b flvetValue) flvetValue {
	if !flvetKnown(a, b) {
		u, _ := a.(flvetUnknown)
		v, _ := b.(flvetUnknown)
		if u == v && u.identity != "" && (op == "==" || op == "!=") {
			return op == "=="
		}
		return flvetUnknown{}
	}
	switch op {
	case "==", "!=":
		return (flvetKey(a) == flvetKey(b)) == (op == "==")
	case "in", "!in":
		return (b.(flvetCollection).count(a) > 0) == (op == "in")
	case ">":
		return flvetOperate(b, "<", a)
	case ">=":
		return flvetOperate(b, "<=", a)
	}
	if c, ok := a.(flvetCollection); ok {
		return c.operate(op, b.(flvetCollection))
	}
	sign, ordered := flvetOrder(a, b)
	switch {
	case !ordered:
		return flvetUnknown{}
	case op == "<", op == "<=":
		return sign < 0 || sign == 0 && op == "<="
	case op == "min" && sign <= 0, op == "max" && sign >= 0:
		return a
	case op == "min", op == "max":
		return b
	}
	m, mOK := a.(*big.Int)
	n, nOK := b.(*big.Int)
	if !mOK || !nOK {
		return flvetUnknown{}
	}
	return flvetArithmetic(m, op, n)
}

// flvetArithmetic computes without overflow.
func flvetArithmetic(m *big.Int, op string, n *big.Int) flvetValue {
	z := big.NewInt(0)
	shift := n.IsUint64() && n.Uint64() < 1<<16
	switch {
	case (op == "/" || op == "%") && n.Sign() == 0, (op == "<<" || op == ">>") && !shift:
		return flvetUnknown{}
	case op == "<<":
		return z.Lsh(m, uint(n.Uint64()))
	case op == ">>":
		return z.Rsh(m, uint(n.Uint64()))
	}
	return map[string]func(m, n *big.Int) *big.Int{
		"+": z.Add, "-": z.Sub, "*": z.Mul, "/": z.Quo, "%": z.Rem, "|": z.Or, "&": z.And, "^": z.Xor, "&^": z.AndNot,
	}[op](m, n)
}

// flvetBoth is "and" for truth values that may be unknown.
func flvetBoth(a flvetValue, next func() flvetValue) flvetValue {
	if a == false {
		return false
	}
	if b := next(); b == false || a == true {
		return b
	}
	return flvetUnknown{}
}
