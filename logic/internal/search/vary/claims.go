package vary

import (
	"fmt"
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
	"github.com/flvet/flvet/logic/internal/words"
)

// A measure is something that can be said of a pointer: a definition of one parameter, or a field.
type measure func(fl.Var) fl.Expr

// Claims returns postconditions that callee might have, in the terms of a caller's proof. Those
// that say more come first. Most are false.
func Claims(ix *defs.Index, caller, callee *defs.Proc) []fl.Expr {
	vocabulary := ix.Used(caller.Annotations()...)
	c := claimer{scalars: scalars(slices.Concat(callee.Params, callee.Results))}
	inputs := scalars(callee.Params)
	for _, m := range append(measures(ix, vocabulary), views(caller.Annotations(), vocabulary)...) {
		var olds []fl.Expr
		for _, p := range callee.Params {
			if e := m(p); e != nil {
				olds = append(olds, fl.Unary{Op: fl.Old, X: e})
			}
		}
		for _, v := range slices.Concat(callee.Results, callee.Params) {
			if e := m(v); e != nil {
				c.relate(e, slices.Concat(olds, scalars(callee.Params)))
			}
		}
		inputs = append(inputs, olds...)
	}
	for _, result := range scalars(callee.Results) {
		c.relate(result, inputs)
	}
	return append(c.exact, c.loose...)
}

func scalars(vars []fl.Var) (es []fl.Expr) {
	for _, v := range vars {
		if !v.Sort.IsTypeTag() && !v.Sort.IsCollection() {
			es = append(es, v)
		}
	}
	return es
}

func measures(ix *defs.Index, vocabulary []*defs.Def) (all []measure) {
	var fields []fl.Field
	for _, d := range vocabulary {
		fields = defs.AddNew(fields, d.Reads...)
		if len(d.Params) != 1 || d.Params[0].Sort.Kind != fl.Ref || d.Name.Notation() != "" {
			continue
		}
		all = append(all, func(v fl.Var) fl.Expr {
			if v.Sort != d.Params[0].Sort {
				return nil
			}
			return fl.Apply{Def: d.Name, Args: []fl.Expr{v}, Result: d.Result}
		})
	}
	for _, node := range ix.Program.Nodes {
		for _, f := range node.Fields {
			if f.IsStorage() || f.Sort.Kind == fl.Ref && !slices.Contains(fields, f) {
				continue
			}
			all = append(all, func(v fl.Var) fl.Expr {
				if v.Sort.Kind != fl.Ref || v.Sort.Node != node.Name {
					return nil
				}
				return fl.Read{X: v, Field: f}
			})
		}
	}
	return all
}

// views returns the measures of slices and maps, such as bag(s), that some annotation takes.
func views(exprs []fl.Expr, vocabulary []*defs.Def) (all []measure) {
	for _, d := range vocabulary {
		exprs = append(exprs, d.Body)
	}
	hole, seen := fl.Var{Name: "_"}, map[string]bool{}
	for _, e := range exprs {
		fl.Walk(e, func(e fl.Expr) {
			view, of := abstract(e, hole)
			key := fmt.Sprint(e.Type().Kind, of)
			if view == nil || seen[key] {
				return
			}
			seen[key] = true
			all = append(all, func(v fl.Var) fl.Expr {
				if v.Sort != of {
					return nil
				}
				return words.Substitute(view, []fl.Var{hole}, []fl.Expr{v})
			})
		})
	}
	return all
}

// abstract returns a view with hole in place of the slice or map that it is of, and the
// sort of that. It returns nil if e is no view.
func abstract(e fl.Expr, hole fl.Var) (view fl.Expr, of fl.Sort) {
	switch x := e.(type) {
	case fl.Apply:
		if x.Def.Notation() == fl.NoteContents {
			of, x.Args = x.Args[0].Type(), []fl.Expr{hole}
			return x, of
		}
	case fl.Unary:
		if x.Op < fl.Len {
			break
		}
		if x.X, of = abstract(x.X, hole); x.X != nil {
			return x, of
		}
	}
	return nil, of
}

type claimer struct {
	scalars      []fl.Expr // the parameters and the results
	exact, loose []fl.Expr
}

func binary(op fl.BinaryOp, x, y fl.Expr) fl.Expr { return fl.Binary{Op: op, X: x, Y: y} }

func (c *claimer) equal(x, y fl.Expr) { c.exact = append(c.exact, binary(fl.Eq, x, y)) }

func (c *claimer) bound(op fl.BinaryOp, x, y fl.Expr) { c.loose = append(c.loose, binary(op, x, y)) }

func isNumber(s fl.Sort) bool { return s.Kind == fl.Int && s.Domain <= fl.Uint64 }

func alike(s, t fl.Sort) bool { return s == t || isNumber(s) && isNumber(t) }

// relate adds claims about a value at return, in terms of some at entry.
func (c *claimer) relate(now fl.Expr, inputs []fl.Expr) {
	sort := now.Type()
	var peers []fl.Expr
	for _, input := range inputs {
		switch {
		case alike(input.Type(), sort):
			peers = append(peers, input)
			c.equal(now, input)
		case input.Type().Kind == fl.Set && sort.Kind == fl.Bool:
			for _, k := range c.elements(input.Type()) {
				c.equal(now, binary(fl.In, k, input))
			}
		case input.Type().Kind == fl.Set && alike(input.Type().Element(), sort):
			c.bound(fl.In, now, input)
		}
	}
	switch {
	case sort.Kind == fl.Bool:
		c.exact = append(c.exact, now, fl.Unary{Op: fl.Not, X: now})
	case sort.Kind == fl.Ref:
		c.equal(now, fl.Nil{Node: sort.Node})
		c.bound(fl.Ne, now, fl.Nil{Node: sort.Node})
	case isNumber(sort):
		c.count(now, peers)
	case sort.Kind == fl.Dict:
		c.equal(now, fl.Collection{Sort: sort})
	case sort.IsCollection():
		c.collect(now, peers)
	}
}

func (c *claimer) count(now fl.Expr, peers []fl.Expr) {
	c.equal(now, fl.Num(0))
	for _, old := range peers {
		more, less := binary(fl.Add, old, fl.Num(1)), binary(fl.Sub, old, fl.Num(1))
		c.equal(now, more)
		c.equal(now, less)
		c.bound(fl.Ge, now, old)
		c.bound(fl.Le, now, old)
		c.bound(fl.Le, now, more)
		c.bound(fl.Ge, now, less)
	}
	c.bound(fl.Gt, now, fl.Num(0))
	c.bound(fl.Ge, now, fl.Num(0))
}

// elements returns the parameters and results that a collection could hold.
func (c *claimer) elements(collection fl.Sort) []fl.Expr {
	return slices.DeleteFunc(slices.Clone(c.scalars), func(k fl.Expr) bool { return !alike(k.Type(), collection.Element()) })
}

func (c *claimer) collect(now fl.Expr, peers []fl.Expr) {
	sort, join := now.Type(), fl.Add
	if sort.Kind == fl.Set {
		join = fl.BitOr
	}
	c.equal(now, fl.Collection{Sort: sort})
	for i, old := range peers {
		for _, other := range peers[i+1:] {
			c.equal(now, binary(join, old, other))
		}
	}
	for _, k := range c.elements(sort) {
		one := fl.Collection{Sort: sort, Elems: []fl.Expr{k}}
		c.equal(now, one)
		for _, old := range peers {
			c.equal(now, binary(join, old, one))
			c.equal(binary(join, now, one), old)
			if sort.Kind == fl.Seq {
				c.equal(now, binary(join, one, old))
				c.equal(binary(join, one, now), old)
			} else {
				c.equal(now, binary(fl.Sub, old, one))
			}
		}
		if sort.Kind == fl.Set && k.Type().Kind == fl.Int {
			each := fl.Var{Name: "each", ID: -1, Sort: sort.Element()}
			c.loose = append(c.loose,
				fl.All{Var: each, In: now, Body: binary(fl.Lt, each, k)},
				fl.All{Var: each, In: now, Body: binary(fl.Gt, each, k)})
		}
	}
}
