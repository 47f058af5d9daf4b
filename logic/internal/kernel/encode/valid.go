package encode

import (
	"math/big"
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/term"
)

// Fresh returns an unknown value of sort s that exists now.
func (t *Theory) Fresh(note string, s fl.Sort) *Term {
	x := t.Const("v", note, sortOf(s))
	t.define(ValidValue, x, t.Valid(x, s))
	t.sorts[x] = s
	return x
}

// Valid says that x is a value of sort s that exists now.
func (t *Theory) Valid(x *Term, s fl.Sort) *Term { return t.And(t.inSort(x, s), t.inClass(x, s)) }

// inClass says that x, if s is the sort of a slice, is not cut from a node whose arrays are
// all of other classes.
func (t *Theory) inClass(x *Term, s fl.Sort) *Term {
	l, ok := t.Index.Layout(s.Layout)
	if !ok || s.Kind != fl.Int || l.Shape.Form != fl.SliceForm || l.Class == fl.AnyClass {
		return t.Bool(true)
	}
	fits := func(a fl.Array) bool { return a.Class == l.Class || a.Class == fl.AnyClass }
	var all []*Term
	for _, n := range t.Index.Nodes {
		if len(n.Arrays) > 0 && !slices.ContainsFunc(n.Arrays, fits) && t.typed {
			holder := t.unpack(l.Shape, x, fl.Holder)
			all = append(all, t.Or(t.IsNil(holder), t.Not(t.IsA(holder, n.Name))))
		}
	}
	return t.And(all...)
}

func (t *Theory) inSort(x *Term, s fl.Sort) *Term {
	switch {
	case s.Kind == fl.Ref:
		return t.And(t.hasType(x, s), t.Not(t.BornAfter(x, t.clock)))
	case t.hasAge(s) && s.Kind == fl.Dict:
		return t.And(t.Le(t.age(x), t.Num(t.clock)), t.Le(t.age(t.rawKeys(x)), t.Num(t.clock)))
	case t.hasAge(s):
		return t.Le(t.age(x), t.Num(t.clock))
	case s.Kind == fl.Int:
		return t.inDomain(x, s.Domain)
	}
	return t.Bool(true)
}

// anyCode is the sort of an item of storage.
var anyCode = fl.Sort{Kind: fl.Int, Domain: fl.Generic}

// hasAge reports whether the theory minds the nodes that a value of sort s holds as codes.
func (t *Theory) hasAge(s fl.Sort) bool {
	return t.aged && (s.Kind == fl.Int && s.Domain >= fl.Generic || s.Kind == fl.Dict || s.Kind == fl.Seq && s.Elem == fl.Int)
}

// anyOf returns the one sort under which all values like those of s are known to have an age.
func anyOf(s fl.Sort) fl.Sort {
	if s.Kind == fl.Int {
		return anyCode
	}
	return fl.Sort{Kind: s.Kind, Elem: fl.Int}
}

// age returns the time of birth of the youngest node that x is or holds. That of a dict
// is about its items, since the keys of an array are no values.
func (t *Theory) age(x *Term) *Term {
	if x.Sort == term.Ref {
		return t.born(x)
	}
	return t.builtin("age", 0, term.Int, func(age *Term) []Axiom {
		c := age.Args[0]
		if c.Sort == term.Int {
			return nil
		}
		k := t.Var(term.Int)
		if c.Sort == term.IntSet {
			in := t.Probe(k, c)
			return []Axiom{about(AgeOfItem, age, t.Implies(in, t.Le(t.age(k), age)), k).relating(in)}
		}
		item := t.RawItem(c, k)
		return []Axiom{about(AgeOfItem, age, t.Le(t.age(item), age), k).relating(item)}
	}, x)
}

// Zero returns the zero value of a sort.
func (t *Theory) Zero(s fl.Sort) *Term {
	switch s.Kind {
	case fl.Bool:
		return t.Bool(false)
	case fl.Ref:
		return t.Nil()
	case fl.Int:
		return t.Num(0)
	}
	return t.union(sortOf(s))
}

// validated returns x if that is valid, and otherwise zero. The fact says that it
// is valid, and is true if x is so whichever path runs.
func (t *Theory) validated(x *Term, s fl.Sort) (valid, fact *Term) {
	if t.plainlyValid(x, s) && t.inClass(x, s).Op == term.True {
		return x, t.Bool(true)
	}
	fact = t.Valid(x, s)
	valid = t.Ite(fact, x, t.Zero(s))
	if valid != x && valid.Op == term.Ite {
		t.sorts[valid] = s
		if s.Kind == fl.Int {
			t.spans[valid] = span{x, new(big.Int), new(big.Int), fact}
		}
	}
	return valid, fact
}

type typed struct {
	x    *Term
	sort fl.Sort
}

// plainlyValid reports whether x is valid by its form, its class aside, with no fact about a path.
// What exists goes on existing, so the answer can be kept.
func (t *Theory) plainlyValid(x *Term, s fl.Sort) bool {
	if t.hasAge(s) {
		s = anyOf(s)
	}
	valid, known := t.plain[typed{x, s}]
	if !known {
		valid = t.inSort(x, s).Op == term.True || t.madeValid(x, s)
		t.plain[typed{x, s}] = valid
	}
	return valid
}

func (t *Theory) madeValid(x *Term, s fl.Sort) bool {
	if own, ok := t.sorts[x]; ok && fits(own, s) {
		return true
	}
	mayBeYoung := s.Kind == fl.Ref || t.hasAge(s)
	if field, ok := t.fieldOf[x.Fn]; ok && fits(field.Sort, s) {
		// Only a node that exists is sure to point to nodes that exist.
		return !mayBeYoung || t.exists(x.Args[0])
	}
	switch {
	case x.Op == term.Ite:
		return t.plainlyValid(x.Args[1], s) && t.plainlyValid(x.Args[2], s)
	case t.named[x] != nil:
		return t.plainlyValid(t.named[x], s)
	case !mayBeYoung:
		return false
	case x.Op == term.Num:
		return x.Num.BitLen() <= 64
	case x == t.Nil(), isEmpty(x), Is(x, "string"):
		return true
	case s.Kind == fl.Ref && !fits(fl.Sort{Kind: fl.Ref, Node: t.nodeOf[x.Fn]}, s):
		return false
	}
	contents, ok := t.contents(x)
	return ok && !slices.ContainsFunc(contents, func(c *Term) bool { return !t.exists(c) })
}

// exists reports whether x plainly is or holds no node that is unborn.
func (t *Theory) exists(x *Term) bool {
	switch x.Sort {
	case term.Ref:
		return t.plainlyValid(x, fl.Sort{Kind: fl.Ref})
	case term.Int:
		return t.aged && t.plainlyValid(x, anyCode)
	case term.IntSeq:
		return t.aged && t.plainlyValid(x, fl.Sort{Kind: fl.Seq, Elem: fl.Int})
	}
	return x.Sort == term.IntDict && t.aged && t.plainlyValid(x, fl.Sort{Kind: fl.Dict, Elem: fl.Int})
}

// contents returns the operands of x from which it has all the nodes that it is or holds.
func (t *Theory) contents(x *Term) ([]*Term, bool) {
	switch {
	case Is(x, Unpacked):
		return x.Args, t.memberOf[x.Fn].isContent()
	case Is(x, Packed) && t.memberOf[x.Fn].shape.Form != fl.RecordForm, Is(x, ItemOf), Is(x, piece), Is(x, omit):
		return x.Args[:1], true
	case Is(x, Packed), Is(x, PartOf), Is(x, Decoded), Is(x, encoded), Is(x, unit), Is(x, concat):
		return x.Args, true
	}
	return nil, false
}

// fits reports whether each value of sort a is one of sort b, once it exists.
func fits(a, b fl.Sort) bool {
	if a.Kind != fl.Int {
		return a.Node == b.Node || b.Node == fl.Name{}
	}
	lo, hi := a.Domain.Bounds()
	least, most := b.Domain.Bounds()
	narrower := lo != nil && least != nil && least.Cmp(lo) <= 0 && hi.Cmp(most) <= 0
	return a.Domain == b.Domain || narrower || b.Domain >= fl.Generic && a.Domain != fl.Math
}
