package concrete

import (
	"iter"
	"math/bits"

	"github.com/flvet/flvet/logic/fl"
)

// A Value is the value of an expression, whose sort says how to read it. The
// zero Value is false, 0, nil and every empty collection.
type Value struct {
	// N is an integer, a boolean as 0 or 1, a reference, a set of nodes, or
	// the place of a collection's elements or a code's members in the machine.
	N Int
	// Sym, if positive, is one of an oracle's symbols, and the value is the sum
	// of that symbol and N. It is negative if the value is unknown.
	Sym int32
}

var (
	unknown    = Value{Sym: -1}
	nonZero    = Value{Sym: -2} // unknown, except that it is not 0
	trueValue  = Value{N: Int{lo: 1}}
	falseValue = Value{}
)

// pending is the Sym of an input that has not been read; N is its cell.
const pending = -3

// The high halves of N that mark its low half as an index into one of the machine's
// tables. No narrow integer has them.
const (
	packTag  = 1<<60 + iota // a [Compound]
	rangeTag                // the bounds of a range, in the arena
	layerTag                // a layer of elements
	inputTag                // the node of the input whose elements these are
)

func tagged(tag int64, index int) Value { return Value{N: Int{tag, uint64(index)}} }

// Int64 returns v, an integer that is small enough and has no symbol.
func (v Value) Int64() int64 { return int64(v.N.lo) }

// Known reports whether v is specified.
func (v Value) Known() bool { return v.Sym >= 0 }

// True reports whether v is the boolean true.
func (v Value) True() bool { return v == trueValue }

// False reports whether v is the boolean false.
func (v Value) False() bool { return v == falseValue }

// Ref returns v as a reference.
func (v Value) Ref() Ref { return Ref(v.N.lo) }

func boolean(b bool) Value {
	if b {
		return trueValue
	}
	return falseValue
}

func not(v Value) Value {
	if !v.Known() {
		return unknown
	}
	return boolean(v.False())
}

// A Ref is a node of a machine's heap, or 0 for nil. The nodes of the input
// count up from 1, and those that the run allocates count down from lastRef.
type Ref int

const lastRef Ref = 62

// Value returns r as a value.
func (r Ref) Value() Value { return Value{N: Int{lo: uint64(r)}} }

func (r Ref) set() Nodes { return 1 << r }

// Nodes is a set of references.
type Nodes uint64

const (
	nilNode Nodes = 1
	// uncertain marks a support that holds the listed nodes and maybe others.
	uncertain Nodes = 1 << 63
)

// Has reports whether r is in s.
func (s Nodes) Has(r Ref) bool { return s&r.set() != 0 }

// All yields the members of s in increasing order.
func (s Nodes) All() iter.Seq[Ref] {
	return func(yield func(Ref) bool) {
		for rest := s &^ uncertain; rest != 0; rest &= rest - 1 {
			if !yield(Ref(bits.TrailingZeros64(uint64(rest)))) {
				return
			}
		}
	}
}

func (s Nodes) value() Value {
	if s&uncertain != 0 {
		return unknown
	}
	return Value{N: Int{lo: uint64(s)}}
}

func (v Value) nodes() Nodes { return Nodes(v.N.lo) }

// singleton returns the set of the reference v.
func singleton(v Value) Nodes {
	if !v.Known() {
		return uncertain
	}
	return v.Ref().set()
}

func isNodeSet(s fl.Sort) bool { return s.Kind == fl.Set && s.Elem == fl.Ref }
