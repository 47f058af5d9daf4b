package support

import (
	"sort"
	"strings"
)

// A flvetCollection is a set, a bag, a sequence or a dict.
type flvetCollection struct {
	kind  string                // "set", "bag", "seq" or "dict"
	elems []flvetValue          // of a dict, the keys
	items map[string]flvetValue // of a dict, by flvetKey
}

// flvetCollect gives sets and bags an order, and sets no repeats.
func flvetCollect(kind string, elems []flvetValue) flvetCollection {
	c := flvetCollection{kind: kind}
	seen := map[string]bool{}
	for _, v := range elems {
		if kind != "set" || !seen[flvetKey(v)] {
			c.elems = append(c.elems, v)
		}
		seen[flvetKey(v)] = true
	}
	if kind != "seq" {
		sort.Slice(c.elems, func(i, j int) bool {
			if sign, ok := flvetOrder(c.elems[i], c.elems[j]); ok {
				return sign < 0
			}
			return flvetKey(c.elems[i]) < flvetKey(c.elems[j])
		})
	}
	return c
}

// flvetDict returns the dict of keys and values that take turns. Of equal keys, the last wins.
func flvetDict(pairs []flvetValue) flvetCollection {
	var keys []flvetValue
	items := map[string]flvetValue{}
	for i := 0; i < len(pairs); i += 2 {
		keys = append(keys, pairs[i])
		items[flvetKey(pairs[i])] = pairs[i+1]
	}
	return flvetCollection{kind: "dict", elems: flvetCollect("set", keys).elems, items: items}
}

// pairs returns some keys of a dict, in turns with their values.
func (c flvetCollection) pairs(keys []flvetValue) (pairs []flvetValue) {
	for _, key := range keys {
		pairs = append(pairs, key, c.items[flvetKey(key)])
	}
	return pairs
}

func (c flvetCollection) count(v flvetValue) (n int) {
	for _, elem := range c.elems {
		if flvetKey(elem) == flvetKey(v) {
			n++
		}
	}
	return n
}

func (c flvetCollection) minus(d flvetCollection) flvetCollection {
	debt := map[string]int{}
	for _, v := range d.elems {
		debt[flvetKey(v)]++
	}
	rest := flvetCollection{kind: c.kind}
	for _, v := range c.elems {
		debt[flvetKey(v)]--
		if debt[flvetKey(v)] < 0 {
			rest.elems = append(rest.elems, v)
		}
	}
	return rest
}

// within reports whether c is a subset, a subbag or a prefix of d.
func (c flvetCollection) within(d flvetCollection) bool {
	if c.kind != "seq" {
		return len(c.minus(d).elems) == 0
	}
	return len(c.elems) <= len(d.elems) && flvetKey(c) == flvetKey(flvetCollect("seq", d.elems[:len(c.elems)]))
}

func (c flvetCollection) operate(op string, d flvetCollection) flvetValue {
	switch {
	case op == "<", op == "<=":
		return c.within(d) && (op == "<=" || len(c.elems) < len(d.elems))
	case c.kind == "dict" && op == "-":
		return flvetDict(c.pairs(c.minus(d).elems))
	case c.kind == "dict":
		return flvetDict(append(c.pairs(c.elems), d.pairs(d.elems)...))
	case op == "-":
		return c.minus(d)
	case op == "&":
		return c.minus(c.minus(d))
	}
	return flvetCollect(c.kind, append(c.elems[:len(c.elems):len(c.elems)], d.elems...))
}

func (c flvetCollection) format(show func(flvetValue) string) string {
	texts := make([]string, len(c.elems))
	for i, v := range c.elems {
		texts[i] = show(v)
		if c.kind == "dict" {
			texts[i] += ": " + show(c.items[flvetKey(v)])
		}
	}
	return "{" + strings.Join(texts, ", ") + "}"
}
