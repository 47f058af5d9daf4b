package refute

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/concrete"
)

// A sample is an input with no symbols and no gaps.
type sample struct {
	*concrete.Input
	texts map[integer]string // the string that each code stands for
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
	return &sample{in, texts}
}

// spell finds strings that are ordered like codes, among the program's literals.
func spell(literals []string, codes []integer) map[integer]string {
	texts := map[integer]string{}
	for i, s := range literals {
		texts[concrete.Small(int64(i)*concrete.StringStep)] = s
	}
	slices.SortFunc(codes, func(a, b integer) int { return a.Big().Cmp(b.Big()) })
	last := ""
	for _, code := range codes {
		if _, ok := texts[code]; ok {
			continue
		}
		below := min(int(code.Big().Int64()/concrete.StringStep), len(literals)-1)
		last = max(last, literals[below])
		next := "a"
		if last != "" {
			next = string(rune(last[0] + 1))
		}
		options := []string{next, last + "a", last + "0", last + "\x00"}
		i := slices.IndexFunc(options, func(s string) bool {
			return last < s && s[0] <= max('z', (last + "a")[0]) && (below+1 == len(literals) || s < literals[below+1])
		})
		if i < 0 {
			return nil
		}
		last, texts[code] = options[i], options[i]
	}
	return texts
}

// asString returns what the code of a type parameter's value stands for if the
// type argument is string: a text that lies just above the nearest one below.
func (in *sample) asString(code integer) string {
	var below integer
	for known := range in.texts {
		if below.Less(known) && !code.Less(known) {
			below = known
		}
	}
	if below == code {
		return in.texts[code]
	}
	return fmt.Sprintf("%s!%05d", in.texts[below], code.Add(below.Neg()).Big())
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
	case s.Domain == fl.String && spelled:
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
