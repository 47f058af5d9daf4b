// Package pointer spells out what goes through the pointers that are not to nodes.
//
// A *int may lead to an element, or to any field or member of type int, and an importer knows
// more of those than the package that proved a contract. So each package leaves *p and own(p)
// undefined, and loads and stores through p with a stand-in for the field. They are split
// into cases here, for the targets of a whole program. The last case is for those of none
// of its packages, which is why a proof holds for the targets that importers add.
//
// This package is part of the trusted core.
package pointer

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/model"
)

// A Linker knows the targets of a program.
type Linker struct{ model.Declarations }

// A way is one case of an access through a pointer.
type way struct {
	when  fl.Expr // nil for the last
	spot  fl.Spot
	steps []model.Step
}

// ways returns the places that ptr may lead to.
func (l Linker) ways(a model.Access, ptr fl.Expr) []way {
	holder := model.PointerMember(ptr, fl.Holder)
	offset := model.PointerMember(ptr, fl.Offset)
	tagged := func(tag int64) fl.Expr {
		return fl.Binary{Op: fl.Eq, X: model.PointerMember(ptr, fl.Place), Y: fl.Num(tag)}
	}
	ways := []way{{when: tagged(0), spot: fl.Spot{X: holder, Field: a.Class.Elements(), Index: offset}}}
	taken := map[int64]bool{}
	for _, t := range l.Targets {
		if taken[t.Tag] || !model.MayShare(a.Class, t.Holds.Class) {
			continue
		}
		taken[t.Tag] = true
		w := way{when: tagged(t.Tag), spot: fl.Spot{X: holder, Field: t.Field}, steps: t.Steps}
		if t.Field.IsStorage() {
			w.spot.Index = offset
		} else { // a field has one address, so that pointers which differ lead to different places
			w.when = fl.Binary{Op: fl.And, X: w.when, Y: fl.Binary{Op: fl.Eq, X: offset, Y: fl.Num(0)}}
		}
		ways = append(ways, w)
	}
	return append(ways, way{spot: fl.Spot{X: holder, Field: a.Class.Cells(), Index: ptr}})
}

// Defs returns the definitions of all the notations.
func (l Linker) Defs() []fl.Def {
	defs := slices.Clone(l.Notations)
	for _, a := range l.Accesses {
		ptr := fl.Var{Name: "p", ID: -1, Sort: a.Pointer}
		deref := fl.Def{Name: a.Name(fl.NoteDeref), Params: []fl.Var{ptr}, Result: a.Value}
		for _, w := range slices.Backward(l.ways(a, ptr)) {
			value := model.Coerce(model.Follow(w.spot, w.steps), a.Value)
			if w.when != nil {
				value = fl.Cond{If: w.when, Then: value, Else: deref.Body}
			}
			deref.Body = value
		}
		reads := fl.Let{
			Var:   fl.Var{Name: "value", ID: -2, Sort: a.Value},
			Value: fl.Apply{Def: deref.Name, Args: []fl.Expr{ptr}, Result: a.Value},
			Body:  fl.BoolLit{Value: true},
		}
		own := fl.Def{Name: a.Name(fl.NoteOwn), Params: deref.Params, Result: fl.Sort{Kind: fl.Bool}}
		own.Body = fl.Cond{If: fl.Binary{Op: fl.Ne, X: ptr, Y: fl.Num(0)}, Then: reads, Else: fl.BoolLit{}}
		defs = append(defs, deref, own)
	}
	return defs
}

// AllLayouts returns the layouts, where that of a pointer lists the targets of just its type.
func (l Linker) AllLayouts() []fl.Layout {
	layouts := slices.Clone(l.Layouts)
	for i := range layouts {
		at := slices.IndexFunc(l.Pointers, func(p model.PointerLayout) bool { return p.Name == layouts[i].Name })
		if at < 0 {
			continue
		}
		for _, t := range l.Targets {
			if t.Holds == l.Pointers[at].To {
				layouts[i].Targets = append(layouts[i].Targets, t.Target)
			}
		}
	}
	return layouts
}
