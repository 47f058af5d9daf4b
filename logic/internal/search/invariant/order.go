package invariant

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
)

// orderFacts states how the keys at hand compare with one another, and with those in the pieces.
func (d *draft) orderFacts() {
	keys := d.keys()
	for i, a := range keys {
		for _, b := range keys[:i] {
			if (a.role == member || b.role == member) && (a.varies || b.varies) && alike(a.expr.Type(), b.expr.Type()) {
				d.compare(a, b, func(op fl.BinaryOp) fl.Expr { return d.keyOrder(op, a.expr, b.expr) })
			}
		}
	}
	for _, kind := range []fl.Kind{fl.Set, fl.Bag, fl.Seq} {
		for _, piece := range d.pick(kind, func(t *term) bool { return t.varies && t.role == measured && weight(t) > 0 }) {
			d.orderPiece(piece, keys)
		}
	}
	if d.whole && d.ordered && !d.writes() {
		for _, piece := range d.ahead() {
			d.orderBehind(piece, keys)
		}
	}
}

// orderBehind states how the keys that a descent has passed by compare with the key of
// its node: all lie to one side, or each to the side on which it lies of the key sought.
func (d *draft) orderBehind(piece *term, keys []*term) {
	element := fl.Var{Name: d.unusedName("k"), ID: -1, Sort: piece.expr.Type().Element()}
	holders := d.pick(fl.Set, func(t *term) bool { return !t.varies && alike(t.expr.Type(), piece.expr.Type()) && inside(piece, t) })
	if len(holders) == 0 {
		return
	}
	whole := slices.MinFunc(holders, func(a, b *term) int { return weight(a) - weight(b) })
	for _, own := range keys {
		if own.role != member || !same(own.at, piece.at) || !alike(element.Sort, own.expr.Type()) {
			continue
		}
		passed := func(body fl.Expr) fl.Expr {
			return given(fl.All{Var: element, In: binary(fl.Sub, whole.expr, piece.expr), Body: body}, own.when)
		}
		if d.offer(passed(d.keyOrder(fl.Lt, own.expr, element))) || d.offer(passed(d.keyOrder(fl.Gt, own.expr, element))) {
			continue
		}
		for _, k := range filter(keys, fixed) {
			sameSide := binary(fl.Eq, d.keyOrder(fl.Lt, element, k.expr), d.keyOrder(fl.Lt, element, own.expr))
			if alike(element.Sort, k.expr.Type()) {
				d.offer(passed(binary(fl.And, d.keyOrder(fl.Ne, element, k.expr), sameSide)))
			}
		}
	}
}

// keys returns the scalars that may be keys: fields of cursors, and variables that count nothing.
func (d *draft) keys() []*term {
	return d.pick(fl.Int, func(t *term) bool {
		return t.expr.Type().Layout == "" && (t.role == member || isVar(t.expr) && !d.counts(asVar(t.expr)) && (t.varies || d.compared(asVar(t.expr))))
	})
}

// compared reports whether the loop branches on v, or computes with it.
func (d *draft) compared(v fl.Var) bool {
	isV := func(w fl.Var) bool { return w == v }
	passed := slices.ContainsFunc(commands[fl.Assign](d.code), func(c fl.Assign) bool {
		return slices.ContainsFunc(c.Values, func(e fl.Expr) bool { return mentions(e, isV) })
	})
	return passed || d.tested(v)
}

// tested reports whether a branch of the loop mentions v.
func (l *loop) tested(v fl.Var) bool {
	return slices.ContainsFunc(l.code, func(b fl.Block) bool {
		branch, ok := b.Exit.(fl.If)
		return ok && mentions(branch.Cond, func(w fl.Var) bool { return w == v })
	})
}

func (d *draft) orderPiece(piece *term, keys []*term) {
	element := fl.Var{Name: d.unusedName("k"), ID: -1, Sort: piece.expr.Type().Element()}
	for _, k := range keys {
		app, _ := piece.expr.(fl.Apply)
		ownKey := k.at != nil && same(k.at, piece.at) && len(app.Args) == 1
		if ownKey || !alike(element.Sort, k.expr.Type()) || d.mediated(piece, element, k, keys) {
			continue
		}
		d.compare(piece, k, func(op fl.BinaryOp) fl.Expr {
			if op == fl.Ne {
				return binary(fl.NotIn, k.expr, piece.expr)
			}
			return fl.All{Var: element, In: piece.expr, Body: d.keyOrder(op, element, k.expr)}
		})
	}
}

// mediated reports whether the key at one end of a piece lies between the piece and k.
// The facts about that key then say how the two compare.
func (d *draft) mediated(piece *term, element fl.Var, k *term, keys []*term) bool {
	for _, m := range keys {
		atEnd := m.role == member && slices.ContainsFunc(fl.Operands(piece.expr), func(e fl.Expr) bool { return same(e, m.at) })
		if m == k || !atEnd || !d.ordered || !alike(element.Sort, m.expr.Type()) {
			continue
		}
		filled := binary(fl.Ne, piece.total(), fl.Collection{Sort: piece.expr.Type()})
		for _, op := range []fl.BinaryOp{fl.Le, fl.Ge} {
			between := binary(fl.And, fl.All{Var: element, In: piece.expr, Body: d.keyOrder(op, element, m.expr)}, d.keyOrder(op, m.expr, k.expr))
			if d.always(given(between, filled, k.when)) {
				return true
			}
		}
	}
	return false
}

// compare states the strongest comparison of two terms that always holds, if need be once a flag is set.
func (d *draft) compare(a, b *term, claim func(fl.BinaryOp) fl.Expr) {
	ops := []fl.BinaryOp{fl.Lt, fl.Gt, fl.Le, fl.Ge, fl.Ne}
	if !d.ordered {
		// Then all that matters is whether a key is the one that is sought.
		sided := func(op fl.BinaryOp) bool { return d.always(given(claim(op), a.when, b.when)) }
		if b.varies || slices.ContainsFunc(ops[:2], sided) {
			return
		}
		ops = ops[len(ops)-1:]
	}
	for _, flag := range slices.Concat([]fl.Expr{nil}, d.flags()) {
		when := both(both(a.when, b.when), flag)
		if when != nil && !d.sometimes(when) || flag != nil && (!d.ordered || !d.moves(b.expr)) {
			continue
		}
		found := slices.ContainsFunc(ops, func(op fl.BinaryOp) bool { return d.offer(given(claim(op), a.when, b.when, flag)) })
		if found && flag == nil {
			return
		}
	}
}

// unusedName returns a name like the given one that hides no variable.
func (d *draft) unusedName(name string) string {
	for slices.ContainsFunc(slices.Concat(d.vars, d.proc.Params), func(v fl.Var) bool { return v.Name == name }) {
		name += "1"
	}
	return name
}

// unshadowed renames the variables that e binds, where they would hide those of the code.
func (d *draft) unshadowed(e fl.Expr) fl.Expr {
	if quantified, ok := e.(fl.All); ok {
		was := quantified.Var
		quantified.Var.Name = d.unusedName(was.Name)
		quantified.Body = substitute(quantified.Body, map[fl.Var]fl.Expr{was: quantified.Var})
		e = quantified
	}
	return fl.Map(e, d.unshadowed)
}
