package encode

import (
	"github.com/flvet/flvet/logic/internal/kernel/term"
)

// A dict is known by its keys and its items. Those of a term that is built from the
// operations here are spelt out at once; axioms do the same for terms that turn out
// to equal one. The empty dict is the union of nothing.
const (
	put      Role = "put"
	splice   Role = "splice" // puts the items of a sequence at a run of keys
	override Role = "over"
	omit     Role = "omit"
)

func (t *Theory) dict(r Role, args ...*Term) *Term {
	return t.builtin(r, 0, term.IntDict, t.dictAxioms, args...)
}

func (t *Theory) put(d, key, value *Term) *Term { return t.dict(put, d, key, value) }

// update returns d with value at key or, if value is a sequence, its items from there on.
func (t *Theory) update(d, key, value *Term) *Term {
	switch {
	case value.Sort == term.Int:
		return t.put(d, key, value)
	case Is(value, unit):
		return t.put(d, key, value.Args[0])
	}
	return t.dict(splice, d, key, value)
}

func (t *Theory) override(a, b *Term) *Term {
	switch {
	case isEmpty(a):
		return b
	case isEmpty(b):
		return a
	case Is(b, put):
		return t.put(t.override(a, b.Args[0]), b.Args[1], b.Args[2])
	}
	return t.dict(override, a, b)
}

func (t *Theory) omit(d, keys *Term) *Term { return t.dict(omit, d, keys) }

func (t *Theory) rawKeys(d *Term) *Term { return t.builtin("keys", 0, term.IntSet, nil, d) }

// keys returns the set of the keys of d.
func (t *Theory) keys(d *Term) *Term {
	switch {
	case d.Op == term.Ite:
		return t.across("keys", d, t.keys)
	case isEmpty(d):
		return t.union(term.IntSet)
	case Is(d, put):
		return t.union(term.IntSet, t.keys(d.Args[0]), d.Args[1])
	case Is(d, splice):
		at := d.Args[1]
		return t.union(term.IntSet, t.keys(d.Args[0]), t.interval(at, t.plus(at, t.length(d.Args[2]))))
	case Is(d, override):
		return t.union(term.IntSet, t.keys(d.Args[0]), t.keys(d.Args[1]))
	case Is(d, omit):
		return t.Minus(t.keys(d.Args[0]), d.Args[1])
	}
	return t.rawKeys(d)
}

// Item returns the item of a dict or a sequence.
func (t *Theory) Item(c, k *Term) *Term {
	switch {
	case isSeq(c.Sort):
	case c.Op == term.Ite:
		return t.across(k, c, func(d *Term) *Term { return t.Item(d, k) })
	case isEmpty(c):
		return t.Num(0)
	case Is(c, put):
		return t.Ite(t.Eq(k, c.Args[1]), c.Args[2], t.Item(c.Args[0], k))
	case Is(c, splice):
		at, q := c.Args[1], c.Args[2]
		return t.Ite(t.inSeq(t.minus(k, at), q), t.Item(q, t.minus(k, at)), t.Item(c.Args[0], k))
	case Is(c, override):
		return t.Ite(t.Mem(k, t.keys(c.Args[1])), t.Item(c.Args[1], k), t.Item(c.Args[0], k))
	case Is(c, omit):
		return t.Ite(t.Mem(k, c.Args[1]), t.Num(0), t.Item(c.Args[0], k))
	}
	return t.RawItem(c, k)
}

// ItemOf is the role of [Theory.RawItem].
const ItemOf Role = "item"

// RawItem applies the one symbol for the items of a dict or a sequence.
func (t *Theory) RawItem(c, k *Term) *Term {
	if isSeq(c.Sort) {
		return t.builtin(ItemOf, 0, c.Sort.Elem(), t.positionAxioms, c, k)
	}
	return t.builtin(ItemOf, 0, term.Int, func(item *Term) []Axiom {
		if !t.Survey.Keys {
			return nil
		}
		d, k := item.Args[0], item.Args[1]
		return []Axiom{about(Absent, item, t.Or(t.Probe(k, t.rawKeys(d)), t.Eq(item, t.Num(0))))}
	}, c, k)
}

// dictAxioms define d, an operation on variables.
func (t *Theory) dictAxioms(d *Term) []Axiom {
	k := t.Var(term.Int)
	items := about(DictItem, d, t.Eq(t.RawItem(d, k), t.Item(d, k)), k)
	for _, operand := range d.Args {
		if operand.Sort == term.IntDict {
			items.Terms = append(items.Terms, operand)
		}
	}
	axioms := append(t.tallyAxioms(d), items)
	if t.Survey.Keys {
		axioms = append(axioms, about(DictKeys, d, t.Eq(t.rawKeys(d), t.keys(d))))
	}
	return axioms
}

type crossing struct {
	key    any
	choice *Term
}

// across applies f to both branches of a choice. Choices share their branches, so the
// result is remembered, under a key that identifies f.
func (t *Theory) across(key any, choice *Term, f func(*Term) *Term) *Term {
	c := crossing{key, choice}
	if t.crossings[c] == nil {
		t.crossings[c] = t.Ite(choice.Args[0], f(choice.Args[1]), f(choice.Args[2]))
	}
	return t.crossings[c]
}
