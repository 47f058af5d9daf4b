package model

import (
	"fmt"
	"go/types"
)

// MaxFields bounds a struct, with the fields of the structs in it. A short
// declaration can be very large: struct{ a, b T } is twice the size of T.
const MaxFields = 10000

// Fits reports whether t is within [MaxFields]. It takes no more steps than that.
func Fits(t types.Type) bool { return fieldsLeft(t, MaxFields) >= 0 }

func fieldsLeft(t types.Type, budget int) int {
	switch t := t.Underlying().(type) {
	case *types.Array:
		return fieldsLeft(t.Elem(), budget)
	case *types.Struct:
		for i := 0; i < t.NumFields() && budget >= 0; i++ {
			budget = fieldsLeft(t.Field(i).Type(), budget-1)
		}
	}
	return budget
}

// A tooLarge is the panic with which this package refuses a type that does not fit.
type tooLarge struct{ error }

// MustFit abandons the enclosing [Bounded] unless t fits.
func MustFit(t types.Type) {
	if Fits(t) {
		return
	}
	name := "a struct" // in full, its spelling can be as large as it is
	if named, ok := types.Unalias(t).(*types.Named); ok {
		name = named.Obj().Name()
	}
	panic(tooLarge{fmt.Errorf("%s has more than %d fields, counting those of its structs", name, MaxFields)})
}

// Bounded runs f, and abandons it with an error if it asks about a type that does
// not fit. Whatever hands this package a type of the user's must run inside it.
func Bounded(f func()) (err error) {
	defer func() {
		switch r := recover().(type) {
		case nil:
		case tooLarge:
			err = r.error
		default:
			panic(r)
		}
	}()
	f()
	return nil
}
