// Package descent tells which way a structure runs by its definitions, so that no
// field is special for its name.
package descent

import (
	"strings"

	"github.com/flvet/flvet/logic/fl"
)

// A Link is a field, or an array field, of a node type.
type Link struct {
	Owner fl.Name
	Name  string
}

// Counts counts, for each link, the definitions that go on to themselves through it.
func Counts(prog *fl.Program) map[Link]int {
	counts := map[Link]int{}
	for _, d := range prog.Defs {
		values, links := map[fl.Var]fl.Expr{}, map[Link]bool{}
		fl.Walk(d.Body, func(e fl.Expr) {
			switch e := e.(type) {
			case fl.Let:
				values[e.Var] = e.Value
			case fl.Apply:
				if e.Def != d.Name {
					return
				}
				for _, arg := range e.Args {
					links[lastLink(arg, values)] = true
				}
			}
		})
		for l := range links {
			counts[l]++
		}
	}
	delete(counts, Link{})
	return counts
}

// lastLink returns the link that e is read from, given the values of the bound variables.
func lastLink(e fl.Expr, values map[fl.Var]fl.Expr) Link {
	switch e := e.(type) {
	case fl.Var:
		value := values[e]
		delete(values, e) // in case the value names an outer variable that is spelt alike
		defer func() { values[e] = value }()
		return lastLink(value, values)
	case fl.Unary:
		return lastLink(e.X, values)
	case fl.Read:
		return Link{e.Field.Owner, e.Field.Name}
	case fl.Apply:
		switch e.Def.Notation() {
		case fl.NoteElement:
			return Link{e.Args[0].Type().Node, strings.TrimSuffix(strings.TrimPrefix(e.Def.Local, "%s."), "[%s]")}
		case fl.NoteIndex:
			return lastLink(e.Args[0], values)
		default:
		}
	}
	return Link{}
}
