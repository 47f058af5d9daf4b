package concrete

import "github.com/flvet/flvet/logic/fl"

// A scope says where in the current frame each variable lies.
type scope struct {
	prog    *Program
	size    *int           // the slots that the frame needs so far
	locals  map[fl.Var]int // the parameters, and a procedure's variables
	entry   map[fl.Var]int // a procedure's parameters as they were at entry
	atEntry bool           // whether a parameter means its value at entry
	bound   *binding       // the innermost Let or All
	group   *group         // of the enclosing definition
	meter   *meter         // of the enclosing expression

	constants map[fl.Var]Value // see [Machine.Constant]
}

// A binding is the variable of a Let or an All.
type binding struct {
	outer    *binding
	v        fl.Var
	slot     int
	circular bool // its value depends on the enclosing group
	used     bool // some compiled code needs its value
}

func (p *Program) newScope(params []fl.Var) scope {
	sc := scope{prog: p, size: new(len(params)), locals: map[fl.Var]int{}}
	for i, v := range params {
		sc.locals[v] = i
	}
	return sc
}

func (sc scope) newSlot() int {
	*sc.size++
	return *sc.size - 1
}

func (sc scope) declare(vars ...fl.Var) {
	for _, v := range vars {
		if _, ok := sc.locals[v]; !ok {
			sc.locals[v] = sc.newSlot()
		}
	}
}

// bind returns the scope in which v takes its value from the expression from.
func (sc scope) bind(v fl.Var, from fl.Expr) (scope, *binding) {
	sc.bound = &binding{outer: sc.bound, v: v, slot: sc.newSlot(), circular: sc.circular(from)}
	return sc, sc.bound
}

func (sc scope) binding(v fl.Var) *binding {
	b := sc.bound
	for b != nil && b.v != v {
		b = b.outer
	}
	return b
}

func (sc scope) variable(v fl.Var) valueFunc {
	if value, ok := sc.constants[v]; ok {
		return constant(value)
	}
	slot, ok := sc.locals[v]
	if b := sc.binding(v); b != nil {
		slot, b.used = b.slot, true
	} else if at, isParam := sc.entry[v]; isParam && sc.atEntry {
		slot = at
	} else if !ok {
		return constant(unknown)
	}
	return func(m *Machine) Value { return m.force(m.stack[m.frame+slot]) }
}

// circular reports whether e depends on the enclosing recursive group.
func (sc scope) circular(e fl.Expr) (found bool) {
	if sc.group == nil || !sc.group.recursive {
		return false
	}
	fl.Walk(e, func(e fl.Expr) {
		switch e := e.(type) {
		case fl.Var:
			b := sc.binding(e)
			found = found || b != nil && b.circular
		case fl.Apply:
			d := sc.prog.defs[e.Def]
			found = found || d != nil && d.group == sc.group
		}
	})
	return found
}
