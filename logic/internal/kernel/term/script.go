package term

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// A Rule is an axiom that belongs to no one symbol. A script holds it if it
// uses all the symbols in When.
type Rule struct {
	Axiom Axiom
	When  []*Func
}

// generations is the solver's bound on the summed weights of a chain of
// instances, each of which triggers the next.
const generations = 1000

// Script returns SMT-LIB that asserts goal, the axioms of every symbol that
// this needs, and the rules about those symbols. Names depend only on the
// order in which symbols occur, so none of the user's text reaches the solver.
// With notes, comments say what the symbols stand for; that is for readers.
func Script(goal *Term, rules []Rule, notes bool) string {
	s := &script{uses: map[*Term]int{}, names: map[*Term]string{}, funcs: map[*Func]string{}, bodies: map[*Term][]Axiom{}, notes: notes}
	s.add(Axiom{Body: goal})
	for grew := true; grew; {
		grew = false
		for len(s.pending) > 0 {
			f := s.pending[0]
			s.pending = s.pending[1:]
			if f.Axioms != nil {
				f.axioms, f.Axioms = f.Axioms(), nil
			}
			for _, a := range f.axioms {
				s.add(a)
			}
		}
		for _, r := range rules {
			if !slices.ContainsFunc(r.When, func(f *Func) bool { return s.funcs[f] == "" }) && s.add(r.Axiom) {
				grew = true
			}
		}
	}
	for i := len(s.axioms) - 1; i >= 0; i-- {
		s.assert(s.axioms[i])
	}
	return s.out.String()
}

type script struct {
	out      strings.Builder
	notes    bool
	declared [IntDict + 1]bool
	funcs    map[*Func]string
	pending  []*Func
	axioms   []Axiom
	bodies   map[*Term][]Axiom
	uses     map[*Term]int
	names    map[*Term]string
	shared   int
}

// add takes in an axiom, and reports whether it is new.
func (s *script) add(a Axiom) bool {
	same := func(b Axiom) bool { return slices.EqualFunc(a.Triggers, b.Triggers, slices.Equal) }
	if a.Body.Op == True || slices.ContainsFunc(s.bodies[a.Body], same) {
		return false
	}
	s.bodies[a.Body] = append(s.bodies[a.Body], a)
	s.axioms = append(s.axioms, a)
	for _, v := range a.Vars {
		s.declareSort(v.Sort)
	}
	s.count(a.Body)
	for _, trigger := range a.Triggers {
		for _, t := range trigger {
			s.count(t)
		}
	}
	return true
}

func (s *script) count(t *Term) {
	if s.uses[t]++; s.uses[t] > 1 {
		return
	}
	if t.Fn != nil && s.funcs[t.Fn] == "" {
		s.declare(t.Fn)
	}
	for _, a := range t.Args {
		s.count(a)
	}
}

func (s *script) declareSort(sort Sort) {
	if sort >= Ref && !s.declared[sort] {
		s.declared[sort] = true
		fmt.Fprintf(&s.out, "(declare-sort %s 0)\n", sort)
	}
}

func (s *script) declare(f *Func) {
	name := f.Role + "_" + strconv.Itoa(len(s.funcs))
	s.funcs[f] = name
	s.pending = append(s.pending, f)
	s.declareSort(f.Result)
	params := make([]string, len(f.Params))
	for i, p := range f.Params {
		s.declareSort(p)
		params[i] = p.String()
	}
	s.out.WriteString("(declare-fun " + name + " (" + strings.Join(params, " ") + ") " + f.Result.String() + ")")
	if s.notes && f.Note != "" {
		s.out.WriteString(" ; " + strconv.Quote(f.Note))
	}
	s.out.WriteByte('\n')
}

// share names the subterms of t that occur more than once: closed ones with
// define-fun, open ones with a let that it appends to lets.
func (s *script) share(t *Term, seen map[*Term]bool, lets *[]*Term) {
	if len(t.Args) == 0 || seen[t] || s.names[t] != "" {
		return
	}
	seen[t] = true
	for _, a := range t.Args {
		s.share(a, seen, lets)
	}
	switch {
	case s.uses[t] < 2:
	case t.Open:
		for _, a := range t.Args {
			if len(a.Args) > 0 {
				*lets = append(*lets, t)
				break
			}
		}
	default:
		s.shared++
		name := "t" + strconv.Itoa(s.shared)
		s.out.WriteString("(define-fun " + name + " () " + t.Sort.String() + " ")
		s.write(t)
		s.out.WriteString(")\n")
		s.names[t] = name
	}
}

func (s *script) assert(a Axiom) {
	var lets []*Term
	s.share(a.Body, map[*Term]bool{}, &lets)
	s.out.WriteString("(assert ")
	if len(a.Vars) == 0 {
		s.write(a.Body)
		s.out.WriteString(")\n")
		return
	}
	s.out.WriteString("(forall (")
	for i, v := range a.Vars {
		s.names[v] = "x" + strconv.Itoa(i)
		s.out.WriteString("(" + s.names[v] + " " + v.Sort.String() + ")")
	}
	s.out.WriteString(") (! ")
	for i, t := range lets {
		name := "l" + strconv.Itoa(i)
		s.out.WriteString("(let ((" + name + " ")
		s.write(t)
		s.out.WriteString(")) ")
		s.names[t] = name
	}
	s.write(a.Body)
	for _, t := range lets {
		s.out.WriteByte(')')
		delete(s.names, t)
	}
	for _, trigger := range a.Triggers {
		s.out.WriteString(" :pattern (")
		for i, t := range trigger {
			if i > 0 {
				s.out.WriteByte(' ')
			}
			s.write(t)
		}
		s.out.WriteByte(')')
	}
	if a.Nesting > 0 {
		s.out.WriteString(" :weight " + strconv.Itoa(2*generations/(2*a.Nesting+1)))
	}
	s.out.WriteString(")))\n")
	for _, v := range a.Vars {
		delete(s.names, v)
	}
}

var opNames = [...]string{
	True: "true", False: "false", Not: "not", And: "and", Or: "or", Eq: "=", Ite: "ite",
	Le: "<=", Add: "+", Sub: "-", Mul: "*", Div: "div", Mod: "mod",
}

func (s *script) write(t *Term) {
	head := opNames[t.Op]
	switch {
	case s.names[t] != "":
		s.out.WriteString(s.names[t])
		return
	case t.Op == Bound:
		panic("term: unbound variable")
	case t.Op == App:
		head = s.funcs[t.Fn]
	case t.Op == Num:
		head = t.Num.String()
		if t.Num.Sign() < 0 {
			head = "(- " + head[1:] + ")"
		}
	}
	if len(t.Args) == 0 {
		s.out.WriteString(head)
		return
	}
	s.out.WriteByte('(')
	s.out.WriteString(head)
	for _, a := range t.Args {
		s.out.WriteByte(' ')
		s.write(a)
	}
	s.out.WriteByte(')')
}
