package refute

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/concrete"
)

// maxListed is the most elements that a literal lists in full. A longer array or slice
// has only those that are not zero, with their indexes.
const maxListed = 8

var qualifier = regexp.MustCompile(`[\pL\pN_][\pL\pN_./-]*\.`)

// unqualified returns a type without the packages in it.
func unqualified(typ string) string { return qualifier.ReplaceAllString(typ, "") }

func typeName(l *concrete.Layout) string { return unqualified(l.Name) }

func (p *picture) compound(v value, l *concrete.Layout, path fl.Expr) string {
	if l.Box != nil {
		return p.box(v, l, path)
	}
	switch l.Shape.Form {
	case fl.SliceForm:
		return p.slice(v, l, path)
	case fl.PointerForm:
		return p.pointer(v, l, path)
	case fl.ArrayForm:
		return typeName(l) + p.arrayValue(v, l, path)
	default:
		return p.record(v, l, path)
	}
}

func (p *picture) record(v value, l *concrete.Layout, path fl.Expr) string {
	var texts []string
	for i, m := range p.members(v, l) {
		if i >= len(l.Members) || isBlank(l.Members[i]) || omitted(m.value, m.sort) {
			continue
		}
		name := l.Members[i].Name
		code := fl.Unpack{Shape: l.Shape, X: path, Index: i, Name: name, Sort: codeSort}
		texts = append(texts, name+": "+p.value(m.value, p.spelt(code.String(), code, m.sort)))
	}
	return "{" + strings.Join(texts, ", ") + "}"
}

var codeSort = fl.Sort{Kind: fl.Int, Domain: fl.Generic}

func (p *picture) arrayValue(v value, l *concrete.Layout, path fl.Expr) string {
	seq := fl.Unpack{Shape: l.Shape, X: path, Sort: fl.Sort{Kind: fl.Seq, Elem: fl.Int}}
	members := p.members(v, l)
	var occupied []int64
	for i, m := range members {
		if m.value != (value{}) {
			occupied = append(occupied, int64(i))
		}
	}
	return braces(l.Shape.N, occupied, func(i int64) string {
		code := fl.Item{X: seq, Index: fl.Num(i), Sort: codeSort}
		return p.value(members[i].value, p.spelt(indexed(path, i), code, l.Elem.Sort))
	})
}

// braces prints n elements, of which only those at the occupied indexes are not zero.
func braces(n int64, occupied []int64, element func(int64) string) string {
	var texts []string
	if n <= maxListed || int64(len(occupied)) == n {
		for i := range n {
			texts = append(texts, element(i))
		}
	} else {
		for _, i := range occupied {
			texts = append(texts, fmt.Sprint(i, ": ", element(i)))
		}
	}
	return "{" + strings.Join(texts, ", ") + "}"
}

// selectee prints path where it is followed by an index.
func selectee(path fl.Expr) string {
	text := path.String()
	if strings.HasPrefix(text, "*") {
		return "(" + text + ")"
	}
	return text
}

func indexed(path fl.Expr, index any) string { return fmt.Sprint(selectee(path), "[", index, "]") }

// goMap prints the map r, which has a path.
func (p *picture) goMap(r concrete.Ref) string {
	path, entries := p.paths[r], p.node(r).Values[0]
	l := p.layout(r.Value(), path.Type())
	if l == nil || !entries.Known() {
		return "a map"
	}
	dict := p.spelt(path.String(), fl.Read{X: path, Field: fl.AnyClass.Entries()}, dictSort(l))
	return typeName(l) + "{" + p.collection(entries, dict, r) + "}"
}

// maxElements is the most elements of a collection that are printed.
const maxElements = 32

// collection prints the elements of v, without braces. If they are the entries of a
// map, r is that map.
func (p *picture) collection(v value, path fl.Expr, r concrete.Ref) string {
	s, step := path.Type(), 1
	if s.Kind == fl.Dict {
		step = 2
	}
	var texts []string
	for group := range slices.Chunk(p.contents(v, s), step) {
		if len(texts) == maxElements {
			texts = append(texts, "…")
			break
		}
		e := group[0]
		name := fmt.Sprintf("(element %d of %s)", len(texts)+1, path)
		if s.Kind == fl.Seq {
			name = indexed(path, len(texts))
		}
		constant := p.m.Constant(e.value, e.sort)
		text := p.value(e.value, p.spelt(name, constant, p.shownAs(slot{r, keySlot}, e.value, e.sort)))
		if s.Kind == fl.Dict {
			code := fl.Item{X: path, Index: constant, Sort: codeSort}
			sort := p.shownAs(slot{r, valueSlot}, group[1].value, group[1].sort)
			text += ": " + p.value(group[1].value, p.spelt(indexed(path, text), code, sort))
		}
		texts = append(texts, text)
	}
	return strings.Join(texts, ", ")
}
