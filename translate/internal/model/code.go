package model

import (
	"go/types"
	"reflect"

	"github.com/flvet/flvet/logic/fl"
)

var (
	anyCode      = fl.Sort{Kind: fl.Int, Domain: fl.Generic}
	anyNode      = fl.Sort{Kind: fl.Ref}
	integer      = fl.Sort{Kind: fl.Int}
	pointerShape = fl.Shape{Form: fl.PointerForm}
)

func arrayShape(t *types.Array) fl.Shape { return fl.Shape{Form: fl.ArrayForm, N: t.Len()} }

func recordShape(s *types.Struct) fl.Shape {
	return fl.Shape{Form: fl.RecordForm, N: int64(s.NumFields())}
}

// CodeSort returns the sort of the codes of type t.
func (m *Model) CodeSort(t types.Type) fl.Sort { return codeSort(m.Sort(t)) }

// codeSort leaves an integer unbounded, since no proof knows the range of a code.
func codeSort(s fl.Sort) fl.Sort {
	switch {
	case s.Kind != fl.Int:
		return anyCode
	case s.Domain <= fl.Uint64:
		return integer
	}
	return s
}

// SeqSort returns the sort of a sequence of the codes of type t.
func (m *Model) SeqSort(t types.Type) fl.Sort {
	s := m.CodeSort(t)
	s.Kind = fl.Seq
	s.Elem = fl.Int
	return s
}

// DictSort returns the sort of the contents of a map.
func (m *Model) DictSort(key, elem types.Type) fl.Sort {
	layout := m.layout(types.NewMap(types.Default(key), types.Default(elem)))
	return fl.Sort{Kind: fl.Dict, Elem: fl.Int, Domain: m.CodeSort(key).Domain, Layout: layout}
}

// Encode returns the one code that stands for a value of type t. A struct is a record of the
// codes of its own fields, so that its code is the same in generic code and in an instance.
func (m *Model) Encode(t types.Type, leaves []fl.Expr) fl.Expr {
	s := Struct(t)
	switch {
	case empty(t, false):
		return fl.Num(0)
	case s == nil:
		return Coerce(leaves[0], m.CodeSort(t))
	}
	record := fl.Pack{Shape: recordShape(s), Sort: m.Sort(t)}
	for field := range s.Fields() {
		n := len(m.Leaves(field.Type()))
		var member fl.Expr = fl.Num(0) // Go's == skips a blank field, and nothing can read it
		if field.Name() != "_" {
			member = m.Encode(field.Type(), leaves[:n])
		}
		record.Members = append(record.Members, member)
		leaves = leaves[n:]
	}
	return simplified(record)
}

// simplified returns 0 for a record of zeros, and x for one of all the members of x.
func simplified(record fl.Pack) fl.Expr {
	first, whole := record.Members[0].(fl.Unpack)
	zero := true
	for i, member := range record.Members {
		part, ok := member.(fl.Unpack)
		whole = whole && ok && part.Shape == record.Shape && part.Index == i && reflect.DeepEqual(part.X, first.X)
		zero = zero && IsZero(member)
	}
	switch {
	case zero:
		return fl.Num(0)
	case whole:
		return first.X
	}
	return record
}

// IsZero reports whether e is a constant whose code is 0.
func IsZero(e fl.Expr) bool {
	switch e := e.(type) {
	case fl.IntLit:
		return e.Value.Sign() == 0
	case fl.Convert:
		return IsZero(e.X)
	case fl.BoolLit:
		return !e.Value
	case fl.StringLit:
		return e.Value == ""
	case fl.Nil:
		return true
	}
	return false
}

// Decode returns the leaves of the value of type t that a code stands for.
func (m *Model) Decode(t types.Type, code fl.Expr) []fl.Expr {
	s := Struct(t)
	if s == nil {
		return []fl.Expr{Coerce(code, m.Sort(t))}
	}
	var leaves []fl.Expr
	for i := range s.NumFields() {
		leaves = append(leaves, m.Decode(s.Field(i).Type(), m.memberStep(s, i).Get(code))...)
	}
	return leaves
}

// Carry takes a value between a generic type and one of its instances.
func (m *Model) Carry(leaves []fl.Expr, from, to types.Type) []fl.Expr {
	s, t := Struct(from), Struct(to)
	switch {
	case s == nil && t == nil:
		return []fl.Expr{Coerce(leaves[0], m.Sort(to))}
	case s == nil || t == nil:
		return m.Decode(to, m.Encode(from, leaves))
	}
	var out []fl.Expr
	for i := range s.NumFields() {
		n := len(m.Leaves(s.Field(i).Type()))
		out = append(out, m.Carry(leaves[:n], s.Field(i).Type(), t.Field(i).Type())...)
		leaves = leaves[n:]
	}
	return out
}

// Items returns the sequence of the codes in an array value.
func (m *Model) Items(t *types.Array, code fl.Expr) fl.Expr {
	if t.Len() == 0 {
		return fl.Collection{Sort: m.SeqSort(t.Elem())}
	}
	return items(arrayShape(t), code, m.SeqSort(t.Elem()))
}

func items(shape fl.Shape, code fl.Expr, sort fl.Sort) fl.Expr {
	packed, ok := code.(fl.Pack)
	switch {
	case ok && packed.Shape == shape:
		return packed.Members[0]
	case IsZero(code):
		return Zeros(fl.Num(shape.N))
	}
	return fl.Unpack{Shape: shape, X: code, Sort: sort}
}

// packArray returns the array value that holds a sequence of codes.
func (m *Model) packArray(t *types.Array, items fl.Expr) fl.Expr {
	return fl.Pack{Shape: arrayShape(t), Members: []fl.Expr{items}, Sort: m.Sort(t)}
}

// Zeros returns a sequence of n zero codes.
func Zeros(n fl.Expr) fl.Expr {
	sort := fl.Sort{Kind: fl.Seq, Elem: fl.Int, Domain: fl.Generic}
	return fl.Piece{X: NoItems(), From: fl.Num(0), To: n, Sort: sort}
}

// NoItems returns the empty dict: storage in which every element is zero, or a map with no entry.
func NoItems() fl.Expr { return fl.Collection{Sort: fl.AnyClass.Elements().Sort} }

// InRange returns the condition that a leaf from [Model.Decode] is a value of its
// sort, or nil if every code stands for one.
func InRange(leaf fl.Expr, sort fl.Sort) fl.Expr {
	lo, hi := sort.Domain.Bounds()
	converted, ok := leaf.(fl.Convert)
	switch {
	case sort.Kind == fl.Bool && ok:
		return Ascending(fl.Num(0), converted.X, fl.Num(1))
	case sort.Kind != fl.Int:
		return nil
	case sort.Domain == fl.String:
		return binary(fl.Ge, leaf, Zero(sort))
	case lo != nil:
		return Ascending(fl.IntLit{Value: lo}, leaf, fl.IntLit{Value: hi})
	}
	return nil
}
