// Package library describes the functions of the standard library that
// verified code may call. A function that is not in its table is refused.
//
// Each row vouches that its functions get at nodes and at the user's code only
// through their arguments, and that they do so only with those that are not
// plain: see [PlainType]. A pointer receiver need not be plain, so there is no
// row for a method that runs code of a value that its receiver holds, unless the
// row is [Func.Assumed]. Rows of kind [Contents] and [CallsBack] move and compare
// elements without looking into them, so those may be of any type.
//
// This package is part of the trusted core.
package library

import (
	"go/types"
	"math"
	"slices"
	"strings"

	"github.com/flvet/flvet/translate/internal/model"
)

// A Func says what a function does. The zero value describes one that never
// panics, changes nothing, and has unknown results that share no memory with its
// arguments. The receiver of a method is argument 0.
type Func struct {
	Kind Kind

	Needs   []Need // it panics unless these hold
	NilSafe bool   // a nil pointer receiver does not make it panic
	// Assumed says that it can panic in a way that Needs does not cover, or can
	// call a writer, handler or source that the program has installed.
	Assumed bool

	Writes  Args // it may change the elements or the value that these lead to
	Keeps   Args // a value of the library may hold these, and use them later
	Aliases Args // a result may point into the memory of these

	Result Result
	Effect Effect // of kind Contents
	Holds  string // the type in its result, an interface: see [Method]
}

// A Kind is a way to model a call.
type Kind uint8

// The kinds.
const (
	Ordinary  Kind = iota // as the other fields say
	Compares              // the three-way comparison of its arguments, or <
	Locks                 // a method of a mutex, which does nothing in sequential code
	Panics                // it always does
	Exits                 // it does not return
	Unchecked             // it panics under a condition that cannot be stated, so it is refused
	Contents              // it has an [Effect] on a slice or a map, whatever the elements
	CallsBack             // the same, and its last argument is a function that it asks about elements or indexes
	HasPrefix             // of two strings
	HasSuffix             // likewise
	Decodes               // it sets the plain data that its second argument points to
)

// A Need is a range that an integer argument must lie in.
type Need struct {
	Arg      int
	Min, Max int64
}

// Unbounded is the Max of a [Need] that has no upper bound.
const Unbounded = math.MaxInt64

func notNegative(arg int) []Need { return []Need{{arg, 0, Unbounded}} }

func positive(arg int) []Need { return []Need{{arg, 1, Unbounded}} }

// Args is a set of arguments. The variadic ones count as one.
type Args uint8

const (
	arg0 Args = 1 << iota
	arg1
	arg2
	arg3

	recv      = arg0
	arg7 Args = 1 << 7
)

// Has reports whether argument i is in the set.
func (a Args) Has(i int) bool { return a>>i&1 != 0 }

// A Result is a set of facts about a function's results.
type Result uint8

// The facts. All but Plain, NewError and Free are for a function with one result.
const (
	NotNil      Result = 1 << iota
	Plain              // they are plain, whatever their types
	Receiver           // it is the receiver
	NotNegative        // an integer
	BelowLast          // an integer that is less than the last argument
	NewError           // the last is nil, or an error that no variable held before
	Free               // the last can be any value that the other facts admit, whatever the arguments
)

// Is reports whether r includes a fact.
func (r Result) Is(fact Result) bool { return r&fact != 0 }

// A row gives one description to some functions of a package, or methods of a type.
type row struct {
	owner string // such as "math/big" or "math/big.Int"
	names string // separated by white space
	Func
}

var rows = slices.Concat(textRows, numberRows, printRows, systemRows, contentsRows)

var table = tabulate(rows)

func tabulate(rows []row) map[string]Func {
	table := map[string]Func{}
	for _, r := range rows {
		for name := range strings.FieldsSeq(r.names) {
			table[r.owner+"."+name] = r.Func
		}
	}
	return table
}

// Lookup returns the description of fn, if it has one.
func Lookup(fn *types.Func) (Func, bool) {
	name := model.ProcName(fn)
	desc, ok := table[name.Pkg+"."+name.Local]
	return desc, ok
}
