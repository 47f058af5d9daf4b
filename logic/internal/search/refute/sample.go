package refute

import (
	"slices"
	"strconv"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/concrete"
)

// A sample is an input with no symbols and no gaps.
type sample struct {
	*concrete.Input
	texts map[integer]string // the string that each code stands for
	// ofStrings says that the values of type parameters are shown as strings.
	ofStrings bool
}

// complete gives the symbols of in their values, and fills in what the run did
// not read. It returns nil if there are no strings in the order of their codes.
func complete(p *concrete.Program, r *concrete.Routine, in *concrete.Input, values []integer) *sample {
	var codes []integer
	spare := integer{} // unread numbers differ from all others, to tell nodes apart
	fill := func(places []*concrete.Place, cells []value) {
		for i, place := range places {
			v, s := &cells[i], place.Sort
			switch {
			case v.Known():
				*v = value{N: at(values, *v)}
			case place.Part && place.Target != nil:
				part := concrete.Node{Type: place.Target, Values: slices.Repeat([]value{unknown}, len(place.Target.Places))}
				in.Nodes = append(in.Nodes, part)
				*v = concrete.Ref(len(in.Nodes)).Value()
			case s.Kind == fl.Int && s.Domain != fl.Opaque && spare.Less(concrete.Small(maxSymbols/2)):
				for spare = spare.Add(one); slices.Contains(values, spare); {
					spare = spare.Add(one)
				}
				*v = value{N: spare}
			default:
				*v = value{}
			}
			if s.Kind == fl.Int && s.Domain == fl.String {
				codes = append(codes, v.N)
			}
		}
	}
	fill(r.Params, in.Args)
	for i := 0; i < len(in.Nodes); i++ { //nolint:intrange // parts are appended meanwhile
		fill(in.Nodes[i].Type.Places, in.Nodes[i].Values)
	}
	texts := spell(p.Strings, codes)
	if texts == nil {
		return nil
	}
	return &sample{Input: in, texts: texts}
}

// scalar prints a boolean, an integer or a code.
func (in *sample) scalar(v value, s fl.Sort) string {
	inf, _ := concrete.FromBig(fl.Inf().Value)
	text, spelled := in.texts[v.N]
	switch {
	case !v.Known():
		return "?"
	case s.Kind == fl.Bool:
		return strconv.FormatBool(v.True())
	case spelled && (s.Domain == fl.String || s.Domain == fl.Generic && in.ofStrings):
		return strconv.Quote(text)
	case !isNumber(s.Domain) && v == value{}:
		return "the zero value"
	case !isNumber(s.Domain):
		return "value #" + v.N.String()
	case v.N == inf:
		return "inf"
	case v.N == inf.Neg():
		return "-inf"
	}
	return v.N.String()
}
