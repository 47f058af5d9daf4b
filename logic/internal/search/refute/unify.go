package refute

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
)

// A unifier finds an instance of a procedure in which certain types are the same.
type unifier struct {
	under map[string]fl.Type
	bound map[int]fl.Type // the procedure's type parameters that are settled
}

func (u *unifier) resolve(t fl.Type) fl.Type {
	for {
		to, ok := u.bound[t.Param]
		if !ok {
			return t
		}
		t = to
	}
}

// underlying returns the structure of t, or the zero Type if it is not known.
func (u *unifier) underlying(t fl.Type) fl.Type {
	t = u.resolve(t)
	if t.Param > 0 && len(t.Args) == 1 {
		return t.Args[0]
	}
	if under, named := u.under[t.Name]; named {
		return instantiate(under, t.Args)
	}
	return t
}

func instantiate(t fl.Type, args []fl.Type) fl.Type {
	if t.Param > 0 {
		return argument(fl.Type{Args: args}, t.Param-1)
	}
	t.Args = slices.Clone(t.Args)
	for i, arg := range t.Args {
		t.Args[i] = instantiate(arg, args)
	}
	return t
}

// argument returns the one of t's Args with index i, or the zero Type.
func argument(t fl.Type, i int) fl.Type {
	if t.Param > 0 || i < 0 || i >= len(t.Args) {
		return fl.Type{}
	}
	return t.Args[i]
}

func isAny(t fl.Type) bool { return t.Name == "" && t.Param == 0 }

// unify makes a and b the same, and reports whether they can be.
func (u *unifier) unify(a, b fl.Type) bool {
	a, b = u.resolve(a), u.resolve(b)
	if b.Param > 0 && (a.Param == 0 || len(b.Args) == 0) {
		a, b = b, a
	}
	switch {
	case isAny(a) || isAny(b) || a.Param > 0 && a.Param == b.Param:
		return true
	case a.Param == 0:
		return a.Name == b.Name && slices.Equal(a.Fields, b.Fields) && slices.EqualFunc(a.Args, b.Args, u.unify)
	case u.occurs(a.Param, b) || !u.allows(a, b):
		return false
	}
	u.bound[a.Param] = b
	return true
}

func (u *unifier) occurs(param int, t fl.Type) bool {
	if t = u.resolve(t); t.Param > 0 {
		return t.Param == param
	}
	return slices.ContainsFunc(t.Args, func(arg fl.Type) bool { return u.occurs(param, arg) })
}

// allows reports whether the constraint of param admits t, going by the kinds of types.
func (u *unifier) allows(param, t fl.Type) bool {
	kinds := []fl.Type{u.underlying(t)}
	if t.Param > 0 {
		kinds = t.Args
	}
	return len(param.Args) == 0 || slices.ContainsFunc(param.Args, func(allowed fl.Type) bool {
		return slices.ContainsFunc(kinds, func(kind fl.Type) bool { return kind.Name == allowed.Name })
	})
}
