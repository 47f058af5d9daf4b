package model

import (
	"fmt"
	"maps"
	"slices"

	"github.com/flvet/flvet/logic/fl"
)

// Declarations are what a package's formulas and commands need besides its node types.
// They can be sent through encoding/gob, and encode deterministically.
type Declarations struct {
	Layouts   []fl.Layout
	Pointers  []PointerLayout
	Targets   []Target
	Accesses  []Access
	Notations []fl.Def
}

// A PointerLayout says what the pointers with the named layout lead to.
type PointerLayout struct {
	Name string
	To   Kind
}

// Declarations returns those of the types and notations met so far.
func (m *Model) Declarations() Declarations {
	d := Declarations{
		Layouts:   slices.Collect(maps.Values(m.layouts)),
		Targets:   m.targets,
		Accesses:  slices.Collect(maps.Values(m.accesses)),
		Notations: slices.Collect(maps.Values(m.notations)),
	}
	for name, kind := range m.pointers {
		d.Pointers = append(d.Pointers, PointerLayout{name, kind})
	}
	return Merge(d)
}

// Merge returns the declarations of several packages, each once.
func Merge(all ...Declarations) Declarations {
	var d Declarations
	for _, more := range all {
		d.Layouts = append(d.Layouts, more.Layouts...)
		d.Pointers = append(d.Pointers, more.Pointers...)
		d.Targets = append(d.Targets, more.Targets...)
		d.Accesses = append(d.Accesses, more.Accesses...)
		d.Notations = append(d.Notations, more.Notations...)
	}
	return Declarations{
		Layouts:   unique(d.Layouts, func(l fl.Layout) string { return l.Name }),
		Pointers:  unique(d.Pointers, func(p PointerLayout) string { return p.Name }),
		Targets:   unique(d.Targets, func(t Target) string { return fmt.Sprint(t.Target, t.Holds) }),
		Accesses:  unique(d.Accesses, func(a Access) string { return a.Variant }),
		Notations: unique(d.Notations, func(def fl.Def) string { return def.Name.Pkg + " " + def.Name.Local }),
	}
}

// unique returns the last of the xs for each key, in the order of the keys.
func unique[T any](xs []T, key func(T) string) []T {
	byKey := map[string]T{}
	for _, x := range xs {
		byKey[key(x)] = x
	}
	var kept []T
	for _, k := range slices.Sorted(maps.Keys(byKey)) {
		kept = append(kept, byKey[k])
	}
	return kept
}
