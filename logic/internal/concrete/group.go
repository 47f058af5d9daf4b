package concrete

import "github.com/flvet/flvet/logic/fl"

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
		if d.Result.Kind != fl.Bool || sc.trend(d.Body)&falls != 0 {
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

// A trend is the ways in which a value can move as the predicates of the enclosing
// group become true of more arguments.
type trend uint8

const (
	rises trend = 1 << iota
	falls
)

func (t trend) reversed() trend { return t&rises<<1 | t&falls>>1 }

// scrambled is the trend of anything that depends in an unknown way on a value of trend t.
func (t trend) scrambled() trend { return t | t.reversed() }

func (sc scope) trend(e fl.Expr) (t trend) {
	switch e := e.(type) {
	case fl.Unary:
		switch e.Op {
		case fl.Sp:
			return 0
		case fl.Not:
			return sc.trend(e.X).reversed()
		case fl.Cloud:
			return sc.trend(e.X)
		}
	case fl.Binary:
		if e.Op == fl.Implies || e.Op == fl.Entails {
			return sc.trend(e.X).reversed() | sc.trend(e.Y)
		} else if e.Op < fl.Eq {
			return sc.trend(e.X) | sc.trend(e.Y)
		}
	case fl.Cond:
		return sc.trend(e.If).scrambled() | sc.trend(e.Then) | sc.trend(e.Else)
	case fl.Let:
		return sc.trend(e.Value).scrambled() | sc.trend(e.Body)
	case fl.All:
		return sc.trend(e.In).scrambled() | sc.trend(e.Body)
	case fl.Apply:
		if d := sc.prog.defs[e.Def]; d != nil && d.group == sc.group {
			t = rises
		}
	}
	for _, x := range fl.Operands(e) {
		t |= sc.trend(x).scrambled()
	}
	return t
}
