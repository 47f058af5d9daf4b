package invariant

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
)

// layout returns the layout of a sort, or the zero value.
func (c *contract) layout(s fl.Sort) fl.Layout {
	layouts := c.ix.Program.Layouts
	i := slices.IndexFunc(layouts, func(l fl.Layout) bool { return l.Name == s.Layout })
	if i < 0 || s.IsCollection() {
		return fl.Layout{}
	}
	return layouts[i]
}

func (c *contract) isSlice(s fl.Sort) bool { return c.layout(s).Shape.Form == fl.SliceForm }

// isStorage reports whether a value of sort s leads to an array or a map.
func (c *contract) isStorage(s fl.Sort) bool {
	return c.isSlice(s) || s.Kind == fl.Ref && s.Node.IsStorage()
}

// storageAtoms returns own(s) for the slices and maps at hand. Some may be nil.
func (g *guesser) storageAtoms() []*atom {
	all := slices.Concat(g.variables(func(v fl.Var) bool { return g.modified[v] }), g.parts, g.variables(func(fl.Var) bool { return true }))
	var atoms []*atom
	for _, x := range unique(all) {
		if g.isStorage(x.Type()) && g.speakable(x) {
			atoms = append(atoms, g.holding(atom{claim: g.own(x), from: x}))
		}
	}
	return atoms
}

// own returns own(x) of a slice or a map, by the program's notation if it has one.
func (c *contract) own(x fl.Expr) fl.Expr {
	for _, d := range c.ix.Defs {
		if d.Name.Notation() == fl.NoteOwn && x.Type().Layout != "" && d.Params[0].Sort.Layout == x.Type().Layout {
			return fl.Apply{Def: d.Name, Args: []fl.Expr{x}, Result: d.Result}
		}
	}
	if readsHeap(x) {
		x = unary(fl.Cloud, x)
	}
	if c.isSlice(x.Type()) {
		x = fl.Unpack{Shape: c.layout(x.Type()).Shape, X: x, Index: fl.Holder, Sort: fl.Sort{Kind: fl.Ref}}
	}
	return binary(fl.Or, binary(fl.Eq, x, null(x)), unary(fl.Own, x))
}

// containers returns the local slices and maps that may become a result of the given sort.
func (g *guesser) containers(s fl.Sort) []fl.Expr {
	return g.variables(func(v fl.Var) bool {
		return g.isStorage(s) && v.Sort.Layout == s.Layout && (g.modified[v] || !slices.Contains(g.proc.Params, v))
	})
}

// resultTerms adds what the postcondition says of a slice or map that is returned, of those being built.
// If it counts what a definition collects, so do the terms.
func (d *draft) resultTerms() {
	for _, e := range d.open {
		if e.Type().IsCollection() {
			d.add(term{expr: e}) // a result may be filled in place, as calls(f) is
		}
	}
	for _, result := range d.proc.Results {
		for _, v := range d.containers(result.Sort) {
			for _, e := range d.open {
				d.add(term{expr: replace(e, result, v)})
			}
		}
	}
	if slices.ContainsFunc(slices.Concat(d.open, d.parts), func(e fl.Expr) bool { return isUnary(e, fl.Len) && d.ix.Recurses(e) }) {
		for _, t := range filter(d.terms, func(t *term) bool { return t.role == measured && t.expr.Type().IsCollection() }) {
			d.add(term{expr: unary(fl.Len, t.expr), role: measured, when: t.when, at: t.at})
		}
	}
}

// sliceTerms adds the lengths of strings, slices and the sets that change, and the contents of slices as far as an index.
func (d *draft) sliceTerms() {
	for _, t := range slices.Clone(d.terms) {
		if isVar(t.expr) && t.varies && t.expr.Type().Kind == fl.Set {
			d.add(term{expr: unary(fl.Len, t.expr)})
		}
		if sort := t.expr.Type(); d.isSlice(sort) {
			d.add(term{expr: fl.Unpack{Shape: d.layout(sort).Shape, X: t.expr, Index: fl.Length, Sort: fl.Sort{Kind: fl.Int}}})
		}
		if length := d.textLength(t.expr); length != nil {
			d.add(term{expr: length, when: t.when})
		}
		if t.expr.Type().Kind == fl.Dict && t.varies {
			d.add(term{expr: unary(fl.Indexes, t.expr)})
			d.add(term{expr: d.atStart(unary(fl.Indexes, t.expr))})
		}
		if t.role != written || !t.expr.Type().IsCollection() || isUnary(t.expr, fl.Old) {
			continue
		}
		var contents []fl.Expr
		fl.Walk(t.expr, func(e fl.Expr) {
			if app, ok := e.(fl.Apply); ok && app.Def.Notation() == fl.NoteContents && app.Result.Kind == fl.Seq && !d.moves(e) {
				contents = append(contents, e)
			}
		})
		for _, all := range atMost(1, contents) {
			d.cutContents(t, all)
		}
	}
}

// cutContents adds t with only those of some contents that lie before an index, or from it on.
func (d *draft) cutContents(t *term, all fl.Expr) {
	role := sofar
	if t.varies {
		role = written // it is being filled
	}
	for _, i := range d.indexes() {
		from, to := fl.Expr(fl.Num(0)), i
		if start, _ := d.startOf(&term{values: d.column(i)}); !d.always(binary(fl.Le, start, i)) {
			from, to = binary(fl.Add, i, fl.Num(1)), unary(fl.Len, all)
		}
		d.add(term{expr: replace(t.expr, all, fl.Piece{X: all, From: from, To: to, Sort: all.Type()}), role: role})
	}
}

// lookupFacts states that what lies ahead of a search gives its key the value that the contract names.
func (d *draft) lookupFacts() {
	keys := d.pick(fl.Int, func(t *term) bool { return !t.varies && isVar(t.expr) })
	values := d.pick(fl.Int, func(t *term) bool { return !t.varies && d.ix.Recurses(t.expr) })
	for _, ahead := range d.pick(fl.Dict, func(t *term) bool { return t.varies && t.role == measured }) {
		for _, k := range keys {
			there := binary(fl.In, k.expr, unary(fl.Indexes, ahead.expr))
			for _, v := range values {
				item := fl.Item{X: ahead.expr, Index: k.expr, Sort: v.expr.Type()}
				if d.sometimes(there) {
					d.offer(given(binary(fl.Eq, item, v.expr), ahead.when, there))
				}
			}
		}
	}
}

// dictFacts states that a dict that is being filled is another one, as far as its keys have
// been visited, and that one that is being emptied has none of those keys.
func (d *draft) dictFacts() {
	for _, visited := range d.pick(fl.Set, func(t *term) bool { return t.varies && isVar(t.expr) }) {
		for _, emptied := range d.pick(fl.Dict, varying) {
			keys := unary(fl.Indexes, emptied.expr)
			if alike(keys.Type(), visited.expr.Type()) {
				d.offer(binary(fl.Eq, keys, binary(fl.Sub, d.atStart(keys), visited.expr)))
			}
		}
		for _, filled := range d.pick(fl.Dict, varying) {
			for _, source := range d.pick(fl.Dict, fixed) {
				left := binary(fl.Sub, unary(fl.Indexes, source.expr), visited.expr)
				if filled.expr.Type() == source.expr.Type() && alike(left.Type(), visited.expr.Type()) {
					d.offer(binary(fl.Eq, filled.expr, binary(fl.Sub, source.expr, left)))
				}
			}
		}
	}
}

// unchanged returns, for each claim about the elements that the loop writes, the claim that they are as they were.
func (d *draft) unchanged() []fl.Expr {
	var claims []fl.Expr
	for _, claim := range d.claims {
		each, ok := claim.(fl.All)
		if !ok || each.Quantifier != fl.Every {
			continue
		}
		fl.Walk(each.Body, func(e fl.Expr) {
			app, ok := e.(fl.Apply)
			if ok && app.Def.Notation() == fl.NoteIndex && same(app.Args[1], each.Var) && d.ofParams(app.Args[0]) && d.rewrites(e) {
				claims = append(claims, fl.All{Var: each.Var, In: each.In, Body: binary(fl.Eq, e, d.atStart(e))})
			}
		})
	}
	return unique(claims)
}

// textLength returns len(s) if s is a string and the program takes such lengths, or else nil.
func (d *draft) textLength(s fl.Expr) fl.Expr {
	i := slices.IndexFunc(d.ix.Defs, func(def *defs.Def) bool { return def.Name.Notation() == fl.NoteTextLength })
	if sort := s.Type(); i < 0 || sort.Kind != fl.Int || sort.Domain != fl.String {
		return nil
	}
	return fl.Apply{Def: d.ix.Defs[i].Name, Args: []fl.Expr{s}, Result: d.ix.Defs[i].Result}
}
