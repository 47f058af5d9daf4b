package model

import "github.com/flvet/flvet/logic/fl"

// TextLength returns len(s) for a string. The definition itself makes it 0 for the
// empty string and positive for any other, so that annotations know that too.
func (m *Model) TextLength(s fl.Expr) fl.Expr {
	if literal, ok := s.(fl.StringLit); ok {
		return fl.Num(int64(len(literal.Value)))
	}
	name := fl.NoteTextLength.Name("len(%s)", "")
	// The parameter is a string even if s comes from a generic field.
	m.note(name, integer, []fl.Expr{fl.StringLit{}}, func(p []fl.Expr) fl.Expr {
		length := fl.Abstract{Name: fl.TextLength, Args: p, Sort: integer}
		return fl.Cond{If: binary(fl.Eq, p[0], fl.StringLit{}), Then: fl.Num(0), Else: binary(fl.Max, length, fl.Num(1))}
	})
	return fl.Apply{Def: name, Args: []fl.Expr{s}, Result: integer}
}
