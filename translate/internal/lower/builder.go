package lower

import (
	"go/types"
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/model"
	"github.com/flvet/flvet/translate/internal/scan"
)

// A builder collects the blocks of one procedure.
type builder struct {
	*Package
	header      *Header
	annotations *scan.Func // nil for a helper

	blocks        []fl.Block
	current       int
	lastID        int
	temps         map[fl.Var]bool
	assumptions   []string
	awaits        []string            // see [fl.Proc.Awaits]
	demands       map[demand]bool     // those that earlier attempts have met
	apart         map[types.Type]bool // those that [frame.keepApart] has seen
	size          int                 // the instructions lowered so far
	writes        int                 // the commands so far that can change what a load gives
	loopContracts []fl.Proc           // see [frame.loopContract]
	releases      []release
	probing       bool // see [probe]
	peeking       bool // see [frame.peek]
}

func (b *builder) newBlock() int {
	b.blocks = append(b.blocks, fl.Block{})
	return len(b.blocks) - 1
}

func (b *builder) emit(c fl.Cmd) {
	if b.peeking {
		c = peeked(c)
	}
	switch c.(type) {
	case nil:
		return
	case fl.Store, fl.Call, fl.Disturb:
		b.writes++
	}
	b.blocks[b.current].Cmds = append(b.blocks[b.current].Cmds, c)
}

func (b *builder) noOverflow() bool {
	return b.annotations != nil && b.annotations.NoOverflow && !b.probing
}

func (b *builder) exit(e fl.Exit) { b.blocks[b.current].Exit = e }

// stop ends a path that execution never gets to the end of.
func (b *builder) stop(site fl.Site) {
	b.emit(fl.Assume{Site: site, Cond: fl.BoolLit{}})
	b.exit(fl.Return{Site: site, Values: zeros(b.header.Proc.Results)})
	b.current = b.newBlock()
}

func (b *builder) assign(vars []fl.Var, values []fl.Expr) {
	b.emit(fl.Assign{Vars: vars, Values: values})
}

// rely records something that the translation takes for granted.
func (b *builder) rely(assumption string) {
	if !slices.Contains(b.assumptions, assumption) {
		b.assumptions = append(b.assumptions, assumption)
	}
}

// variable returns the scalars of a new variable that annotations may name.
func (b *builder) variable(name string, t types.Type) []fl.Var {
	b.lastID++
	return b.Model.Vars(name, b.lastID, t)
}

// temp returns a new temporary.
func (b *builder) temp(name string, sort fl.Sort) fl.Var {
	b.lastID++
	v := fl.Var{Name: name, ID: b.lastID, Sort: sort}
	b.temps[v] = true
	return v
}

// tempsFor returns new temporaries for a value of type t.
func (b *builder) tempsFor(name string, t types.Type) []fl.Var {
	vars := b.variable(name, t)
	for _, v := range vars {
		b.temps[v] = true
	}
	return vars
}

// snapshot returns temporaries that hold the present values of es.
func (b *builder) snapshot(name string, es []fl.Expr) []fl.Expr {
	var vars []fl.Var
	for _, e := range es {
		text := name
		if v, ok := e.(fl.Var); ok {
			text = v.Name
		}
		vars = append(vars, b.temp(text, e.Type()))
	}
	b.assign(vars, es)
	return exprs(vars)
}

// unknown returns an unknown value of type t.
func (b *builder) unknown(name string, t types.Type) []fl.Expr {
	vars := b.tempsFor(name, t)
	for _, v := range vars {
		b.emit(fl.Havoc{Var: v})
	}
	return exprs(vars)
}

// nonZero returns an unknown opaque value that is not nil.
func (b *builder) nonZero(name string) []fl.Expr {
	v := b.temp(name, fl.Sort{Kind: fl.Int, Domain: fl.Opaque})
	b.emit(fl.Havoc{Var: v, NonZero: true})
	return []fl.Expr{v}
}

func exprs(vars []fl.Var) []fl.Expr { return model.ValueOf(nil, vars).Leaves }

func zeros(vars []fl.Var) []fl.Expr {
	var es []fl.Expr
	for _, v := range vars {
		es = append(es, model.Zero(v.Sort))
	}
	return es
}

func binary(op fl.BinaryOp, x, y fl.Expr) fl.Expr { return fl.Binary{Op: op, X: x, Y: y} }

func not(x fl.Expr) fl.Expr { return fl.Unary{Op: fl.Not, X: x} }

func isZero(x fl.Expr) fl.Expr { return binary(fl.Eq, x, model.Zero(x.Type())) }

func notZero(x fl.Expr) fl.Expr { return binary(fl.Ne, x, model.Zero(x.Type())) }

// between returns lo <= x && x <= hi, or with below as the second operator.
func between(lo, x fl.Expr, below fl.BinaryOp, hi fl.Expr) fl.Expr {
	return binary(fl.And, binary(fl.Le, lo, x), binary(below, x, hi))
}

// conjoin joins conditions with And.
func conjoin(es []fl.Expr) fl.Expr {
	var clauses []fl.Clause
	for _, e := range es {
		clauses = append(clauses, fl.Clause{Expr: e})
	}
	return fl.Conjoin(clauses)
}
