package support

import "math/big"

// flvetMaxRange bounds the ranges that are listed in full.
const flvetMaxRange = 1 << 16

// FlvetOf returns a "set", "bag", "seq" or "dict".
func FlvetOf(kind string, elems ...FlvetExpr) FlvetExpr {
	return flvetCompute(func(_ *flvetHeap, values []flvetValue) flvetValue {
		if kind == "dict" {
			return flvetDict(values)
		}
		return flvetCollect(kind, values)
	}, elems...)
}

// Range is range(x, end).
func (x FlvetExpr) Range(end FlvetExpr) FlvetExpr {
	size := end.Op("-", x).Op("max", FlvetInt("0"))
	return x.with([]FlvetExpr{size}, func(_ *flvetHeap, first flvetValue, size []flvetValue) flvetValue {
		n := flvetSmall(size[0], flvetMaxRange)
		if n < 0 {
			return flvetUnknown{}
		}
		set := flvetCollection{kind: "set", elems: make([]flvetValue, n)}
		for i := range set.elems {
			set.elems[i] = flvetOperate(first, "+", big.NewInt(int64(i)))
		}
		return set
	})
}

// Len is len(x), for a collection.
func (x FlvetExpr) Len() FlvetExpr {
	return x.then(func(_ *flvetHeap, v flvetValue) flvetValue { return big.NewInt(int64(len(v.(flvetCollection).elems))) })
}

// As returns the "set" or the "bag" of the elements of x, or of the keys of a dict.
func (x FlvetExpr) As(kind string) FlvetExpr {
	return x.then(func(_ *flvetHeap, v flvetValue) flvetValue { return flvetCollect(kind, v.(flvetCollection).elems) })
}

// Item is x[i], for a sequence or a dict.
func (x FlvetExpr) Item(i FlvetExpr) FlvetExpr {
	return x.with([]FlvetExpr{i}, func(h *flvetHeap, v flvetValue, index []flvetValue) flvetValue {
		c := v.(flvetCollection)
		if c.kind == "dict" {
			if item, ok := c.items[flvetKey(index[0])]; ok {
				return item
			}
			return big.NewInt(0)
		}
		n := flvetSmall(index[0], len(c.elems)-1)
		if n < 0 {
			return h.unspecified(v, index...)
		}
		return c.elems[n]
	})
}

// Piece is x[from:to], for a sequence.
func (x FlvetExpr) Piece(from, to FlvetExpr) FlvetExpr {
	return x.with([]FlvetExpr{from, to}, func(h *flvetHeap, v flvetValue, bounds []flvetValue) flvetValue {
		elems := v.(flvetCollection).elems
		j := flvetSmall(bounds[1], len(elems))
		i := flvetSmall(bounds[0], j)
		if i < 0 {
			return h.unspecified(v, bounds...)
		}
		return flvetCollect("seq", elems[i:j])
	})
}

// quantify joins the bodies for the elements of x.
func (x FlvetExpr) quantify(body func(FlvetExpr) FlvetExpr, join func([]FlvetExpr) FlvetExpr) FlvetExpr {
	each := func(v flvetValue) FlvetExpr {
		elems := flvetCollect("set", v.(flvetCollection).elems).elems
		bodies := make([]FlvetExpr, len(elems))
		for i, k := range elems {
			bodies[i] = body(FlvetConst(k))
		}
		return join(bodies)
	}
	e := x.then(func(h *flvetHeap, v flvetValue) flvetValue { return each(v).value(h) })
	e.reads = func(h *flvetHeap, r *flvetReads) {
		x.reads(h, r)
		partial := r.partial
		body(FlvetNoValue()).reads(h, r) // what does not depend on k
		v := x.value(h)
		r.partial = partial || !flvetKnown(v)
		if flvetKnown(v) {
			each(v).reads(h, r)
		}
	}
	return e
}

func flvetEvery(conjuncts []FlvetExpr) FlvetExpr {
	e := FlvetConst(true)
	for _, x := range conjuncts {
		e = e.And(x)
	}
	return e
}

// All is all(k in x, body).
func (x FlvetExpr) All(body func(k FlvetExpr) FlvetExpr) FlvetExpr {
	return x.quantify(body, flvetEvery)
}

// Some is some(k in x, body).
func (x FlvetExpr) Some(body func(k FlvetExpr) FlvetExpr) FlvetExpr {
	return x.All(func(k FlvetExpr) FlvetExpr { return body(k).Not() }).Not()
}

// Sep is sep(k in x, body).
func (x FlvetExpr) Sep(body func(k FlvetExpr) FlvetExpr) FlvetExpr {
	return x.quantify(body, func(bodies []FlvetExpr) FlvetExpr { return flvetApart(bodies...).And(flvetEvery(bodies)) })
}

// Union is union(k in x, body).
func (x FlvetExpr) Union(body func(k FlvetExpr) FlvetExpr) FlvetExpr {
	return x.quantify(body, func(sets []FlvetExpr) FlvetExpr {
		e := FlvetOf("set")
		for _, set := range sets {
			e = e.Op("|", set)
		}
		return e
	})
}
