package fl

// IsMeasure reports whether e can be a part of a measure: a set, a bag, or a number.
//
// It may not compute with a code. Codes keep the order of the values in any finite run, but
// no integers could do so for the endless descent "b", "ab", "aab", ….
func IsMeasure(e Expr) bool {
	isCode := func(e Expr) bool { return e.Type().Kind == Int && e.Type().Domain > Uint64 }
	kind := e.Type().Kind
	ok := kind == Set || kind == Bag || kind == Int && !isCode(e)
	Walk(e, func(e Expr) {
		switch e := e.(type) {
		case Unary:
			ok = ok && (e.Op != Neg || !isCode(e.X))
		case Convert: // to a sized number does no harm, since that has no endless descent
			ok = ok && (!isCode(e.X) || e.To.Kind != Int || e.To.Domain != Math)
		case Cond:
			ok = ok && (isCode(e) || !isCode(e.Then) && !isCode(e.Else))
		case Binary:
			ok = ok && (e.Op < Add || !isCode(e.X) && !isCode(e.Y))
		}
	})
	return ok
}
