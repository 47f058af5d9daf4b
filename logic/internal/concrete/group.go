package concrete

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
)

// A def is a compiled definition.
type def struct {
	*fl.Def
	id      int
	group   *group
	size    int // of its frame
	value   valueFunc
	reads   [ofEnding + 1]readFunc
	reaches map[*def]bool // the definitions that its body leads to
}

// A group holds definitions that lead to each other.
type group struct {
	recursive bool
	// fixpoint says that all are predicates that use each other positively.
	fixpoint bool
}

func (p *Program) loadDefs(decls []fl.Def) {
	defs := make([]*def, len(decls))
	for i := range decls {
		defs[i] = &def{Def: &decls[i], id: i, reaches: map[*def]bool{}}
		p.defs[decls[i].Name] = defs[i]
	}
	for _, d := range defs {
		p.reach(d.Body, d.reaches)
	}
	for _, d := range defs {
		if d.group == nil {
			d.group = &group{recursive: d.reaches[d], fixpoint: true}
		}
		for other := range d.reaches {
			if other.reaches[d] {
				other.group = d.group
			}
		}
	}
	for _, d := range defs {
		sc := p.newScope(d.Params)
		sc.group = d.group
		if d.Result.Kind != fl.Bool || !sc.monotone(d.Body, true) {
			d.group.fixpoint = false
		}
		d.value = sc.value(d.Body)
		d.reads[ofSupport] = orNothing(sc.reads(d.Body, ofSupport))
		d.reads[ofEnding] = orNothing(sc.reads(d.Body, ofEnding))
		d.size = *sc.size
	}
}

// reach adds to seen the definitions that e leads to.
func (p *Program) reach(e fl.Expr, seen map[*def]bool) {
	fl.Walk(e, func(e fl.Expr) {
		if a, ok := e.(fl.Apply); ok {
			if d := p.defs[a.Def]; d != nil && !seen[d] {
				seen[d] = true
				p.reach(d.Body, seen)
			}
		}
	})
}

// appliesRecursion reports whether e leads to a recursive definition.
func (p *Program) appliesRecursion(e fl.Expr) bool {
	seen := map[*def]bool{}
	p.reach(e, seen)
	for d := range seen {
		if d.group.recursive {
			return true
		}
	}
	return false
}

// monotone reports whether e can only rise (or else only fall) as the
// predicates of the enclosing group become true of more arguments.
func (sc scope) monotone(e fl.Expr, rise bool) bool {
	varies := func(e fl.Expr) bool { return !sc.monotone(e, true) || !sc.monotone(e, false) }
	if !sc.circular(e) {
		return true
	}
	switch e := e.(type) {
	case fl.Unary:
		switch e.Op {
		case fl.Sp:
			return true
		case fl.Not, fl.Cloud:
			return sc.monotone(e.X, rise == (e.Op == fl.Cloud))
		}
	case fl.Binary:
		if e.Op < fl.Eq {
			return sc.monotone(e.X, rise != (e.Op == fl.Implies || e.Op == fl.Entails)) && sc.monotone(e.Y, rise)
		}
	case fl.Cond:
		return !varies(e.If) && sc.monotone(e.Then, rise) && sc.monotone(e.Else, rise)
	case fl.Let:
		return !varies(e.Value) && sc.monotone(e.Body, rise)
	case fl.All:
		return !varies(e.In) && sc.monotone(e.Body, rise)
	case fl.Apply:
		if d := sc.prog.defs[e.Def]; d != nil && d.group == sc.group && !rise {
			return false
		}
	}
	return !slices.ContainsFunc(fl.Operands(e), varies)
}
