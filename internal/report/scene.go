package report

import (
	"fmt"
	"maps"
	"slices"

	"github.com/flvet/flvet/internal/descent"
	"github.com/flvet/flvet/logic/fl"
)

// A scene is a witness with what its pictures have in common, so that a node has the
// same rows in each and a structure the same direction.
type scene struct {
	*fl.Witness
	prog     *fl.Program
	cuts     map[int]map[int64]bool // for each node, the positions at which a row must start
	sliced   map[int]bool           // the nodes into which a slice leads
	descents map[descent.Link]int
	back     map[descent.Link]bool
}

func newScene(prog *fl.Program, w *fl.Witness) *scene {
	s := &scene{Witness: w, prog: prog, cuts: map[int]map[int64]bool{}, sliced: map[int]bool{}, descents: descent.Counts(prog), back: map[descent.Link]bool{}}
	for _, v := range slices.Concat(w.Args, w.Results) {
		s.cutAround(v.Value)
	}
	for _, heap := range [][]fl.Object{w.Before, w.After} {
		for i, o := range heap {
			s.cutAround(fl.Value{Elems: o.Fields})
			for _, e := range o.Elements {
				s.cut(i+1, e.Position, e.Position+1)
				s.cutAround(e.Value)
			}
			for _, e := range o.Entries {
				s.cutAround(e.Value)
			}
		}
	}
	s.findBackLinks(w.Before)
	if len(s.back) == 0 { // a faulty run may leave links the wrong way round
		s.findBackLinks(w.After)
	}
	return s
}

func (s *scene) cut(ref int, positions ...int64) {
	if s.cuts[ref] == nil {
		s.cuts[ref] = map[int64]bool{}
	}
	for _, position := range positions {
		s.cuts[ref][position] = true
	}
}

// cutAround keeps apart the elements at which the slices and pointers in v begin and end.
func (s *scene) cutAround(v fl.Value) {
	switch {
	case hasForm(v, fl.SliceForm):
		s.sliced[v.Ref] = true
		s.cut(v.Ref, v.Offset, v.Offset+v.Len, v.Offset+v.Cap)
	case hasForm(v, fl.PointerForm):
		s.cut(v.Ref, v.Offset, v.Offset+1)
	}
	for _, inner := range v.Elems {
		s.cutAround(inner)
	}
}

func (s *scene) object(ref int) fl.Object {
	if ref <= len(s.After) {
		return s.After[ref-1]
	}
	return s.Before[ref-1]
}

// nodeType returns the fields, parts and arrays of an object. An array node is one array with no name.
func (s *scene) nodeType(o fl.Object) fl.Node {
	if o.Node == fl.ArrayNode {
		return fl.Node{Arrays: []fl.Array{{Start: 1, Len: o.Len, Elem: o.Elem}}}
	}
	for _, n := range s.prog.Nodes {
		if n.Name == o.Node {
			return n
		}
	}
	return fl.Node{}
}

// rows lists the contents of the node ref.
func (s *scene) rows(ref int, o fl.Object) (rows []*row) {
	layout := s.nodeType(o)
	for i, v := range o.Fields {
		name := layout.Fields[i].Name
		rows = append(rows, s.spread(row{Key: name, member: name, link: descent.Link{Owner: o.Node, Name: name}}, v)...)
	}
	for i, part := range o.Parts {
		rows = append(rows, s.spread(row{Key: layout.Parts[i].Name, part: true}, fl.Value{Sort: fl.Sort{Kind: fl.Ref}, Ref: part})...)
	}
	for _, array := range layout.Arrays {
		rows = append(rows, s.elementRows(ref, o, array)...)
	}
	for _, e := range o.Entries {
		rows = append(rows, s.spread(row{Key: "[" + s.show(e.Key) + "]"}, e.Value)...)
	}
	return rows
}

// minRun is the least number of zero elements that share a row.
const minRun = 4

func (s *scene) elementRows(ref int, o fl.Object, array fl.Array) (rows []*row) {
	end := array.Start + array.Len
	s.cut(ref, array.Start, end)
	cuts := slices.Sorted(maps.Keys(s.cuts[ref]))
	for i := slices.Index(cuts, array.Start); cuts[i] < end; i++ {
		first, last := cuts[i], cuts[i+1]-1
		if last-first+1 >= minRun {
			key := fmt.Sprintf("%s[%d…%d]", array.Name, first-array.Start, last-array.Start)
			rows = append(rows, s.spread(row{Key: key, first: first, last: last}, s.zero(array.Elem))...)
			continue
		}
		for at := first; at <= last; at++ {
			key := fmt.Sprintf("%s[%d]", array.Name, at-array.Start)
			if s.isVariable(ref) {
				key = "value"
			}
			r := row{Key: key, first: at, last: at, link: descent.Link{Owner: o.Node, Name: array.Name}}
			rows = append(rows, s.spread(r, s.element(o, at, array.Elem))...)
		}
	}
	return rows
}

func (s *scene) element(o fl.Object, position int64, sort fl.Sort) fl.Value {
	for _, e := range o.Elements {
		if e.Position == position {
			return e.Value
		}
	}
	return s.zero(sort)
}

// spread returns the rows for a value: one like r, or one for each of its members.
func (s *scene) spread(r row, v fl.Value) (rows []*row) {
	switch {
	case v.Layout != nil && v.Layout.Box != nil:
		if leadsOn(v) { // its arrows start from what it holds
			return s.spread(r, v.Elems[0])
		}
	case hasForm(v, fl.RecordForm) && len(v.Elems) > 0:
		for i, member := range v.Elems {
			inner, name := r, v.Layout.Members[i].Name
			inner.Key += "." + name
			inner.member = dotted(r.member, name)
			rows = append(rows, s.spread(inner, member)...)
		}
		return rows
	case hasForm(v, fl.ArrayForm) && leadsOn(v):
		for i, elem := range v.Elems {
			inner := r
			inner.Key += fmt.Sprintf("[%d]", i)
			if leadsOn(elem) || len(v.Elems) < minRun {
				rows = append(rows, s.spread(inner, elem)...)
			}
		}
		return rows
	}
	r.value = v
	r.Name = shorten(r.Key)
	r.Full = s.show(v)
	r.Value = shorten(r.Full)
	return []*row{&r}
}

func dotted(path, name string) string {
	if path == "" || name == "" {
		return path + name
	}
	return path + "." + name
}
