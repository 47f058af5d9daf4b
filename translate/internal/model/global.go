package model

import (
	"go/types"

	"github.com/flvet/flvet/logic/fl"
)

// A Global is a package-level variable that its package never changes.
type Global struct {
	Name        fl.Name
	Value       fl.Expr  // a literal
	Assumptions []string // what that rests on
}

// ErrorCode returns the code of the error that errors.New gives to a package-level
// variable. It is negative, and differs from that of every other such variable.
func ErrorCode(name fl.Name) fl.IntLit {
	code := fl.Num(-tag(name.Pkg + "." + name.Local))
	code.Text = name.Local
	return code
}

// AddGlobals makes the variables of a package known.
func (m *Model) AddGlobals(globals []Global) {
	for _, g := range globals {
		m.globals[g.Name] = g
	}
}

// Global returns what is known of a package-level variable.
func (m *Model) Global(v types.Object) (Global, bool) {
	g, ok := m.globals[fl.Name{Pkg: v.Pkg().Path(), Local: v.Name()}]
	return g, ok
}

// Constant returns the value of a package-level variable, if that is known.
func (m *Model) Constant(v *types.Var) (Value, bool) {
	g, ok := m.Global(v)
	m.relied = append(m.relied, g.Assumptions...)
	return Value{Type: v.Type(), Leaves: []fl.Expr{g.Value}}, ok
}

// TakeAssumptions returns what the results of [Model.Constant] rest on, since it was last called.
func (m *Model) TakeAssumptions() []string {
	relied := m.relied
	m.relied = nil
	return relied
}
