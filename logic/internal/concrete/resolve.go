package concrete

import "github.com/flvet/flvet/logic/fl"

// A resolution says that a symbol turned out to stand for a compound value.
type resolution struct {
	symbol int32
	value  Value
}

// sortOf returns the sort of v, which the run takes apart by a shape. If v is a symbol
// and s does not tell, the oracle picks one of the program's layouts.
func (m *Machine) sortOf(v Value, shape fl.Shape, s fl.Sort) fl.Sort {
	names := m.routine.scope.prog.shapes[shape]
	if s.Layout != "" || len(names) == 0 || m.resolved(v).Sym <= 0 {
		return s
	}
	return fl.Sort{Kind: fl.Int, Domain: fl.Opaque, Layout: names[m.oracle.Pick(len(names))]}
}

// resolve makes up a value of sort s for v, if v is a symbol and s has a layout.
func (m *Machine) resolve(v Value, s fl.Sort) Value {
	if v = m.resolved(v); v.Sym <= 0 || v.N != (Int{}) {
		return v
	}
	place := m.routine.scope.prog.Place("", s)
	if place.Layout == nil {
		return v
	}
	made := m.oracle.Input(place)
	m.resolutions = append(m.resolutions, resolution{v.Sym, made})
	return made
}

func (m *Machine) resolved(v Value) Value {
	for _, r := range m.resolutions {
		if v == (Value{Sym: r.symbol}) {
			return r.value
		}
	}
	return v
}
