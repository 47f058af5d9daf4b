package model

import (
	"go/types"

	"github.com/flvet/flvet/logic/fl"
)

// A Step leads from the code of a record or an array to that of one member or element.
type Step struct {
	Shape  fl.Shape
	Member int     // of a record
	Name   string  // of that member
	Index  fl.Expr // of an array
	Sort   fl.Sort // of the inner code
}

func (m *Model) memberStep(s *types.Struct, i int) Step {
	return Step{Shape: recordShape(s), Member: i, Name: fieldName(s, i), Sort: m.CodeSort(s.Field(i).Type())}
}

func (s Step) items(code fl.Expr) fl.Expr {
	sort := s.Sort
	sort.Kind = fl.Seq
	sort.Elem = fl.Int
	return items(s.Shape, code, sort)
}

// Get returns the inner code.
func (s Step) Get(code fl.Expr) fl.Expr {
	if s.Index != nil {
		return fl.Item{X: s.items(code), Index: s.Index, Sort: s.Sort}
	}
	return fl.Unpack{Shape: s.Shape, X: code, Index: s.Member, Name: s.Name, Sort: s.Sort}
}

// set returns code with another inner code.
func (s Step) set(code, inner fl.Expr) fl.Expr {
	changed := fl.Pack{Shape: s.Shape, Sort: code.Type()}
	if s.Index != nil {
		old := s.items(code)
		before := fl.Piece{X: old, From: fl.Num(0), To: s.Index, Sort: old.Type()}
		after := fl.Piece{X: old, From: Plus(s.Index, fl.Num(1)), To: fl.Num(s.Shape.N), Sort: old.Type()}
		middle := fl.Collection{Sort: old.Type(), Elems: []fl.Expr{inner}}
		changed.Members = []fl.Expr{binary(fl.Add, binary(fl.Add, before, middle), after)}
		return changed
	}
	for i := range int(s.Shape.N) {
		changed.Members = append(changed.Members, fl.Unpack{Shape: s.Shape, X: code, Index: i, Sort: anyCode})
	}
	changed.Members[s.Member] = inner
	return changed
}

// Follow returns the code that steps lead to inside another.
func Follow(code fl.Expr, steps []Step) fl.Expr {
	for _, s := range steps {
		code = s.Get(code)
	}
	return code
}

// Replace returns code with inner at the end of the steps.
func Replace(code fl.Expr, steps []Step, inner fl.Expr) fl.Expr {
	if len(steps) == 0 {
		return inner
	}
	return steps[0].set(code, Replace(steps[0].Get(code), steps[1:], inner))
}
