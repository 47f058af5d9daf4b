package refute

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/concrete"
)

// A sample is an input with no symbols and no gaps.
type sample struct {
	*concrete.Input
	program   *concrete.Program
	texts     map[integer]string // the string that each code stands for
	codes     []integer          // of the strings in it
	instances map[slot]fl.Sort   // of the generic slots whose type argument is known
	functions map[value]string   // the description of each function that the run asked about
	// ofStrings says that the values of type parameters are shown as strings.
	ofStrings bool
}

// A completion turns the input of a run into a sample.
type completion struct {
	*sample
	values []integer // of the symbols
	spare  integer   // unread numbers differ from all others, to tell nodes apart
	// senseless says that some code stands for no value.
	senseless bool
}

// complete gives the symbols of in their values, and fills in what the run did
// not read. It returns nil if Go cannot build the input: it is ill typed, or there are no
// strings in the order of their codes.
func (s *search) complete(in *concrete.Input, values []integer) *sample {
	p, r := s.program, s.routine
	c := &completion{sample: &sample{Input: in, program: p, instances: map[slot]fl.Sort{}}, values: values}
	c.fill(r.Params, in.Args)
	for i := 0; i < len(in.Nodes); i++ { //nolint:intrange // parts are appended meanwhile
		n := in.Nodes[i]
		c.fill(n.Type.Places, n.Values)
		for j, e := range n.Elements {
			c.settle(&n.Elements[j].Value, n.Type.ElemAt(e.Position).Sort)
		}
	}
	for _, compound := range in.Compounds {
		for i := range compound.Members {
			c.settle(&compound.Members[i], p.MemberSort(compound, i))
		}
	}
	for i, choice := range in.Choices {
		c.settle(&in.Choices[i].Value, choice.Havoc.Var.Sort)
	}
	for i, point := range in.Points {
		for j, arg := range point.Abstract.Args {
			c.settle(&point.Args[j], arg.Type())
		}
		c.settle(&in.Points[i].Value, point.Abstract.Sort)
	}
	if c.senseless || !c.wellTyped(s.typing, r.Proc) {
		return nil
	}
	c.texts = spell(p.Strings, c.codes)
	if c.texts == nil {
		return nil
	}
	c.alignArrays()
	return c.sample
}

func (c *completion) settle(v *value, s fl.Sort) {
	if !v.Known() {
		*v = value{}
	}
	*v = value{N: at(c.values, *v)}
	if s.Kind == fl.Int && s.Domain == fl.String && !v.Packed() {
		c.codes = append(c.codes, v.N)
	}
	if s.Kind == fl.Int && s.Domain == fl.Opaque && v.N.Less(integer{}) && c.program.Names[v.N] == "" {
		c.senseless = true
	}
}

func (c *completion) fill(places []*concrete.Place, cells []value) {
	for i, place := range places {
		v, s := &cells[i], place.Sort
		switch {
		case v.Known():
		case place.Part && place.Target != nil:
			part := concrete.Node{Type: place.Target, Values: slices.Repeat([]value{unknown}, len(place.Target.Places))}
			c.Nodes = append(c.Nodes, part)
			*v = concrete.Ref(len(c.Nodes)).Value()
		case s.Kind == fl.Int && s.Domain != fl.Opaque && c.spare.Less(concrete.Small(maxSymbols/2)):
			*v = value{N: c.nextSpare()}
		}
		c.settle(v, s)
	}
}

func (c *completion) nextSpare() integer {
	c.spare = c.spare.Add(one)
	for slices.Contains(c.values, c.spare) {
		c.spare = c.spare.Add(one)
	}
	return c.spare
}

// into returns the slices and pointers of the input whose holder is r.
func (in *sample) into(r concrete.Ref) (found []concrete.Compound) {
	for _, c := range in.Compounds {
		form := c.Shape.Form
		if (form == fl.SliceForm || form == fl.PointerForm) && c.Members[fl.Holder] == r.Value() {
			found = append(found, c)
		}
	}
	return found
}

// alignArrays moves each array so that the first position in use is 1.
func (in *sample) alignArrays() {
	for i := range in.Nodes {
		n := &in.Nodes[i]
		if n.Type.Name != fl.ArrayNode {
			continue
		}
		uses, shift := in.into(concrete.Ref(i+1)), int64(origin)
		for _, c := range uses {
			shift = min(shift, c.Members[fl.Offset].Int64()-1)
		}
		for _, c := range uses {
			c.Members[fl.Offset] = number(c.Members[fl.Offset].Int64() - shift)
		}
		for j := range n.Elements {
			n.Elements[j].Position -= shift
		}
		n.Elements = slices.DeleteFunc(n.Elements, func(e concrete.Element) bool { return e.Position < 1 })
	}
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
	case s.Layout == fl.FuncLayout && v == value{}:
		return "nil"
	case s.Layout == fl.FuncLayout:
		return cmp.Or(in.functions[v], "a function")
	case spelled && (s.Domain == fl.String || s.Domain == fl.Generic && in.ofStrings):
		return strconv.Quote(text)
	case !isNumber(s.Domain) && v == value{}:
		return "the zero value"
	case !isNumber(s.Domain) && in.program.Names[v.N] != "":
		return in.program.Names[v.N]
	case !isNumber(s.Domain):
		return "value #" + v.N.String()
	case v.N == inf:
		return "inf"
	case v.N == inf.Neg():
		return "-inf"
	}
	return v.N.String()
}
