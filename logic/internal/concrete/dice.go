package concrete

import (
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"

	"github.com/flvet/flvet/logic/fl"
)

// Dice make up the values of a [Runner]. They are an [Oracle] that uses no symbols.
type dice struct {
	m       *Machine
	program *Program
	rand    *rand.Rand
}

// keyRange is the number of keys: enough for a tree to rotate, and few enough to meet again.
const keyRange = 16

func small(n int) Value { return Value{N: Small(int64(n))} }

// argument returns a value for a parameter, and its spelling.
func (d *dice) argument(p *Place) (Value, string) {
	s := p.Sort
	switch {
	case s.IsTypeTag() && p.Layout != nil:
		return d.m.Tag(p.Layout.Box.Tag), ""
	case s.IsTypeTag(), s.Layout == fl.FuncLayout:
		return small(1), "f"
	case s.Kind == fl.Bool:
		b := d.rand.IntN(2) == 0
		return boolean(b), strconv.FormatBool(b)
	case s.Kind == fl.Ref && p.Target != nil:
		return d.zero(p.Target).Value(), "_"
	case s.Kind != fl.Int:
		return Value{}, "nil"
	case p.Layout != nil:
		return d.compound(p)
	}
	n := d.rand.IntN(keyRange)
	switch s.Domain {
	case fl.Generic:
	case fl.String:
		return d.text(n)
	case fl.Opaque:
		return d.box(n), strconv.Itoa(n)
	default: // it may be an index or a capacity as well as a key
		if d.rand.IntN(2) == 0 {
			n = d.rand.IntN(4)
		}
		if s.Domain <= fl.Int64 && d.rand.IntN(keyRange) == 0 {
			n = -1
		}
	}
	return small(n), strconv.Itoa(n)
}

// box returns an interface that holds the int n. For other opaque values it is as good as any code.
func (d *dice) box(n int) Value {
	for _, name := range d.program.boxes {
		if l := d.program.layouts[name]; l.Box.Type == "int" {
			sort := fl.Sort{Kind: fl.Int, Domain: fl.Opaque, Layout: name}
			return d.m.Pack(Compound{l.Shape, sort, []Value{d.m.Tag(l.Box.Tag), small(n)}})
		}
	}
	return small(n + 1)
}

// compound returns a short slice, a pointer to a new variable, a struct, or else a zero value.
func (d *dice) compound(p *Place) (Value, string) {
	l := p.Layout
	var places []*Place
	switch form := l.Shape.Form; {
	case form == fl.SliceForm:
		places = slices.Repeat([]*Place{l.Elem}, d.rand.IntN(4))
	case form == fl.PointerForm && l.Spread == nil:
		places = []*Place{l.Elem}
	case form == fl.RecordForm && l.Box == nil:
		places = l.Members
	}
	if len(places) == 0 {
		return Value{}, "nil"
	}
	var items []Value
	var texts []string
	for _, place := range places {
		item, text := Value{}, "_"
		if place.Layout == nil || place.Layout.Shape.Form == fl.RecordForm { // a type may hold slices of itself
			item, text = d.argument(place)
		}
		items, texts = append(items, item), append(texts, text)
	}
	text := "{" + strings.Join(texts, ", ") + "}"
	switch size := small(len(items)); l.Shape.Form {
	case fl.SliceForm:
		items = []Value{d.array(l.Holder, items), small(1), size, size}
	case fl.PointerForm:
		items = []Value{d.array(l.Holder, items), small(1), {}}
	}
	return d.m.Pack(Compound{l.Shape, p.Sort, items}), text
}

func (d *dice) array(t *Type, items []Value) Value {
	m := d.m
	holder := d.zero(t).Value()
	m.layers = append(m.layers, layer{from: 1, items: items})
	m.write(m.storageCell(holder, elementsField.Name), tagged(layerTag, len(m.layers)-1))
	return holder
}

// zero allocates a node whose storage holds zero values, like its fields.
func (d *dice) zero(t *Type) Ref {
	m := d.m
	before := m.fresh
	made := m.alloc(t)
	for r := range (m.fresh &^ before).All() {
		if cell := m.storageCell(r.Value(), elementsField.Name); cell >= 0 {
			m.initial[cell] = Value{}
		}
	}
	return made
}

// open returns a value for a variable that the commands leave open. The range widens
// with each throw that was rejected.
func (d *dice) open(p *Place, rejected int) Value {
	n := d.rand.IntN(4 + rejected*rejected/4)
	switch s := p.Sort; {
	case s.IsTypeTag():
		tag, _ := d.argument(p)
		return tag
	case s.Kind == fl.Bool:
		return boolean(n%2 == 0)
	case s.Kind == fl.Seq && s.Elem == fl.Int:
		items := make([]Value, n%4)
		for i := range items {
			items[i] = small(d.rand.IntN(3))
		}
		return d.m.Collect(s, items)
	case s.Kind != fl.Int || p.Layout != nil:
		return Value{}
	case s.Domain == fl.Opaque && n%2 == 0: // an error, most likely
		return Value{}
	}
	return small(n)
}

// Input implements [Oracle]. It is asked only for the values of abstract functions.
func (d *dice) Input(p *Place) Value {
	_, isResult := fl.ResultIndex(p.Name)
	switch {
	case p.Name == string(fl.NoteTotalOrder): // it would compare codes, and those of interfaces have no order
		return falseValue
	case slices.Contains(fl.Facts, fl.Notation(p.Name)), strings.HasPrefix(p.Name, fl.MethodPrefix):
		return trueValue
	case p.Name == fl.Rank:
		return small(d.rand.IntN(1 << 30))
	case p.Sort.Layout == fl.TruthLayout:
		return boolean(d.rand.IntN(4) > 0)
	case isResult && p.Name == fl.ResultName(0, 2) && p.Sort.Domain <= fl.Int64: // code may expect just -1, 0 and 1 of an order
		return Value{}
	case isResult:
		v, _ := d.argument(p)
		return v
	}
	return d.open(p, 0)
}

// Pick implements [Oracle].
func (d *dice) Pick(n int) int { return d.rand.IntN(n) }

// Fix implements [Oracle].
func (*dice) Fix(v Value) Int { return v.N }

// Less implements [Oracle].
func (*dice) Less(a, b Value) bool { return a.N.Less(b.N) }

// Equal implements [Oracle].
func (*dice) Equal(a, b Value) bool { return a == b }

// Confined implements [Oracle].
func (*dice) Confined(Value) {}

// Arith implements [Oracle].
func (*dice) Arith(fl.BinaryOp, Value, Value, fl.Domain) (Value, bool) { return unknown, false }

// text returns the string number n. It is one that a run can look into, if the program does.
func (d *dice) text(n int) (Value, string) {
	if !d.program.LooksIntoStrings() {
		return small(n), strconv.Quote(strings.Repeat("a", n))
	}
	code := d.program.SampleString(n)
	s, _ := d.m.text(d.program, code)
	return code, strconv.Quote(s)
}
