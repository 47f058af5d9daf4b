package generate

import (
	"math/big"
	"slices"
	"strings"
)

// at returns the value of a path such as "a.next.pair.lo", or false if it leads
// through nil.
func (s *State) at(path string) (int64, bool) {
	for values := s.Vars; ; {
		if value, ok := values[path]; ok {
			return value, true
		}
		pointer, rest, _ := strings.Cut(path, ".")
		if values[pointer] == 0 {
			return 0, false
		}
		values = s.Heap[values[pointer]].Fields
		path = rest
	}
}

// paths returns the parameters of f, and the fields of the nodes that it is sure
// to own. If s is not nil, those of the boxes that it owns in s count too.
func (f *Function) paths(s *State) []variable {
	var paths []variable
	for _, p := range f.params {
		if p.typ != "T" { // annotations cannot mix it with integers
			paths = append(paths, p)
		}
	}
	for at := 0; at < len(paths); at++ { //nolint:intrange // fields are appended meanwhile
		p := paths[at]
		target, _ := p.target()
		sure := p.name == "c" || p.name == "rw" || slices.Contains(f.shape.readable, p.name)
		if !sure && (s == nil || slices.Contains(everyParam, p) || s.Vars[p.name] == 0) {
			continue
		}
		for _, field := range layouts[target] {
			paths = append(paths, variable{p.name + "." + field.name, field.typ})
		}
	}
	return paths
}

// A term is an integer of an annotation, with its meaning in Go. It is nil
// where the annotation cannot be relied on: it reads nil, or measures a cycle.
type term struct {
	text  string
	value func(*Run) *big.Int
}

func constant(n *big.Int) term { return term{"(" + n.String() + ")", func(*Run) *big.Int { return n }} }

func number(n int64) term { return constant(big.NewInt(n)) }

// now makes a term of the state in which the call returned.
func now(text string, f func(*State) (int64, bool)) term {
	return term{text, func(r *Run) *big.Int {
		if n, ok := f(&r.After); ok {
			return big.NewInt(n)
		}
		return nil
	}}
}

func pathTerm(path string) term {
	return now(path, func(s *State) (int64, bool) { return s.at(path) })
}

// terms returns the integers among some paths, and in what they lead to.
func terms(paths []variable) (ts []term) {
	for _, p := range paths {
		if _, ok := bounds[p.typ]; ok {
			ts = append(ts, pathTerm(p.name))
		}
		ts = append(ts, contents(p)...)
	}
	return ts
}

var result = pathTerm("ret")

// measures holds the recursive functions of the list at a.
var measures = []term{
	now("Len(a)", func(s *State) (int64, bool) {
		nodes, ok := s.list(s.Vars["a"])
		return int64(len(nodes)), ok
	}),
	now("Sum(a)", func(s *State) (sum int64, ok bool) {
		nodes, ok := s.list(s.Vars["a"])
		for _, node := range nodes {
			sum += s.Heap[node].Fields["tiny"]
		}
		return sum, ok
	}),
}

// entry gives t the meaning that it has in a precondition.
func (t term) entry() term {
	return term{t.text, func(r *Run) *big.Int { return t.value(&Run{After: r.Before}) }}
}

func (t term) old() term { return term{"old(" + t.text + ")", t.entry().value} }

func (t term) plus(u term) term {
	return term{t.text + " + " + u.text, func(r *Run) *big.Int {
		if x, y := t.value(r), u.value(r); x != nil && y != nil {
			return new(big.Int).Add(x, y)
		}
		return nil
	}}
}
