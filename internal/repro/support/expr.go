package support

import "math/big"

// A FlvetExpr is part of an annotation. It has a value, and reads some nodes.
type FlvetExpr struct {
	value func(*flvetHeap) flvetValue
	reads func(*flvetHeap, *flvetReads)
	sides []FlvetExpr // the operands of a binary operator
	// inside is reads without the arguments, for an application.
	inside func(*flvetHeap, *flvetReads)
}

// flvetStrict returns an expression that reads all its operands.
func flvetStrict(value func(*flvetHeap) flvetValue, operands ...FlvetExpr) FlvetExpr {
	return FlvetExpr{value: value, reads: func(h *flvetHeap, r *flvetReads) {
		for _, x := range operands {
			x.reads(h, r)
		}
	}}
}

// FlvetConst returns nil, a bool or a string.
func FlvetConst(v interface{}) FlvetExpr {
	return flvetStrict(func(*flvetHeap) flvetValue { return v })
}

// FlvetInt returns an integer of any size.
func FlvetInt(digits string) FlvetExpr {
	n, _ := big.NewInt(0).SetString(digits, 10)
	return FlvetConst(n)
}

func flvetValues(h *flvetHeap, xs []FlvetExpr) []flvetValue {
	values := make([]flvetValue, len(xs))
	for i, x := range xs {
		values[i] = x.value(h)
	}
	return values
}

// FlvetNoValue returns a value that a test cannot find out.
func FlvetNoValue(operands ...FlvetExpr) FlvetExpr {
	return flvetStrict(func(*flvetHeap) flvetValue { return flvetUnknown{} }, operands...)
}

// flvetCompute applies f to the values of the operands, if they are all known.
func flvetCompute(f func(*flvetHeap, []flvetValue) flvetValue, operands ...FlvetExpr) FlvetExpr {
	return flvetStrict(func(h *flvetHeap) flvetValue {
		values := flvetValues(h, operands)
		if !flvetKnown(values...) {
			return flvetUnknown{}
		}
		return f(h, values)
	}, operands...)
}

// with applies f to the values of x and of more operands, if they are all known.
func (x FlvetExpr) with(more []FlvetExpr, f func(*flvetHeap, flvetValue, []flvetValue) flvetValue) FlvetExpr {
	split := func(h *flvetHeap, values []flvetValue) flvetValue { return f(h, values[0], values[1:]) }
	return flvetCompute(split, append([]FlvetExpr{x}, more...)...)
}

// then applies f to the value of x, if that is known.
func (x FlvetExpr) then(f func(*flvetHeap, flvetValue) flvetValue) FlvetExpr {
	return flvetStrict(func(h *flvetHeap) flvetValue {
		if v := x.value(h); flvetKnown(v) {
			return f(h, v)
		}
		return flvetUnknown{}
	}, x)
}

// Op is a comparison, or an operation on integers or collections.
func (x FlvetExpr) Op(op string, y FlvetExpr) FlvetExpr {
	e := flvetStrict(func(h *flvetHeap) flvetValue { return flvetOperate(x.value(h), op, y.value(h)) }, x, y)
	e.sides = []FlvetExpr{x, y}
	return e
}

// Not is !x.
func (x FlvetExpr) Not() FlvetExpr {
	return x.then(func(_ *flvetHeap, v flvetValue) flvetValue { return v == false })
}

// And is x && y, and reads both.
func (x FlvetExpr) And(y FlvetExpr) FlvetExpr {
	return flvetStrict(func(h *flvetHeap) flvetValue {
		return flvetBoth(x.value(h), func() flvetValue { return y.value(h) })
	}, x, y)
}

// Or is x || y, and reads both.
func (x FlvetExpr) Or(y FlvetExpr) FlvetExpr { return x.Not().And(y.Not()).Not() }

// OrElse is x || y, and reads y only if x is false.
func (x FlvetExpr) OrElse(y FlvetExpr) FlvetExpr { return x.If(FlvetConst(true), y) }

// If is x ? a : b, and reads the branch that it takes.
func (x FlvetExpr) If(a, b FlvetExpr) FlvetExpr {
	e := x.IfBoth(a, b)
	e.reads = func(h *flvetHeap, r *flvetReads) {
		switch x.reads(h, r); x.value(h) {
		case true:
			a.reads(h, r)
		case false:
			b.reads(h, r)
		default:
			r.partial = true
		}
	}
	return e
}

// IfBoth is x ? a : b, and reads both branches.
func (x FlvetExpr) IfBoth(a, b FlvetExpr) FlvetExpr {
	return flvetStrict(func(h *flvetHeap) flvetValue {
		switch x.value(h) {
		case true:
			return a.value(h)
		case false:
			return b.value(h)
		}
		if v := a.value(h); flvetKnown(v) && flvetKey(v) == flvetKey(b.value(h)) {
			return v
		}
		return flvetUnknown{}
	}, x, a, b)
}

// Let is y := x; body.
func (x FlvetExpr) Let(body func(y FlvetExpr) FlvetExpr) FlvetExpr {
	bind := func(h *flvetHeap) FlvetExpr {
		var v flvetValue
		done := false
		return body(flvetStrict(func(*flvetHeap) flvetValue {
			if !done {
				v, done = x.value(h), true
			}
			return v
		}))
	}
	return FlvetExpr{
		value: func(h *flvetHeap) flvetValue { return bind(h).value(h) },
		reads: func(h *flvetHeap, r *flvetReads) { x.reads(h, r); bind(h).reads(h, r) },
	}
}

// Wrap converts x to the integer type with the given least and greatest value.
func (x FlvetExpr) Wrap(least, greatest string) FlvetExpr {
	mask := FlvetInt(greatest).Op("-", FlvetInt(least))
	return x.Op("-", FlvetInt(least)).Op("&", mask).Op("+", FlvetInt(least))
}
