package model

import (
	"errors"
	"fmt"
	"go/types"

	"github.com/flvet/flvet/logic/fl"
)

// Slice returns v[lo:hi:limit]. A bound that is not written is nil.
func (m *Model) Slice(v Value, lo, hi, limit fl.Expr) (Value, error) {
	v = m.array(v)
	switch t := Under(v.Type).(type) {
	case *types.Slice:
		return m.reslice(v, [3]fl.Expr{lo, hi, limit}), nil
	case *types.Array:
		if !v.spread() {
			return Value{}, errors.New("only an array in a node or behind a pointer can be sliced; write seq(a)[i:j]")
		}
		slice := types.NewSlice(t.Elem())
		name := fl.NoteWindow.Name(v.at.operand()+"[:]", v.at.variant)
		e := m.note(name, m.Sort(slice), v.at.args, func(p []fl.Expr) fl.Expr { return m.Close(slice, v.at.place(p).Window()) })
		return m.reslice(Value{Type: slice, Leaves: []fl.Expr{e}}, [3]fl.Expr{lo, hi, limit}), nil
	}
	return Value{}, fmt.Errorf("cannot slice a value of type %s", TypeString(v.Type))
}

func (m *Model) reslice(v Value, written [3]fl.Expr) Value {
	args := []fl.Expr{v.Leaves[0]}
	var texts [3]string
	for i, bound := range written {
		if bound != nil {
			args = append(args, bound)
			texts[i] = "%s"
		}
	}
	if len(args) == 1 {
		return Value{Type: v.Type, Leaves: v.Leaves}
	}
	format := "%s[" + texts[0] + ":" + texts[1]
	if written[2] != nil {
		format += ":%s"
	}
	e := m.note(fl.NoteSlice.Name(format+"]", variant(v.Type)), m.Sort(v.Type), args, func(p []fl.Expr) fl.Expr {
		w := m.Open(p[0])
		bounds := []fl.Expr{fl.Num(0), w.Len, w.Cap}
		rest := p[1:]
		for i := range written {
			if written[i] != nil {
				bounds[i] = rest[0]
				rest = rest[1:]
			}
		}
		cut := m.Close(v.Type, w.Cut(bounds[0], bounds[1], bounds[2]))
		inOrder := Ascending(fl.Num(0), bounds[0], bounds[1], bounds[2], w.Cap)
		return fl.Cond{If: inOrder, Then: cut, Else: unspecified(cut.Type(), append(bounds, p[0])...)}
	})
	return Value{Type: v.Type, Leaves: []fl.Expr{e}}
}

// Ascending returns the condition that no integer in a list is above the next.
func Ascending(xs ...fl.Expr) fl.Expr {
	var clauses []fl.Clause
	for i, x := range xs[1:] {
		if !IsZero(Minus(x, xs[i])) {
			clauses = append(clauses, fl.Clause{Expr: binary(fl.Le, xs[i], x)})
		}
	}
	return fl.Conjoin(clauses)
}
